name: Test
site:
  boundaries: {circle: {center: {x: 0, y: 0}, radius: 900}}
  exclusions: {polygons: [{x: [0, 90, 0], y: [0, 0, 90]}]}
  energy_resource:
    wind_resource:
      wind_direction: [0, 90, 180, 270]
      wind_speed: [5, 10]
      probability: {data: [[.1, .1, .1, .1], [.1, .1, .1, .3]], dims: [wind_speed, wind_direction]}
      shear: {alpha: 0.2, h_ref: 60}
wind_farm:
  layouts: [{coordinates: {x: [-400, 400], y: [0, 0]}, turbine_identifiers: [A, B]}]
  turbines:
    name: W
    hub_height: 80
    rotor_diameter: 100
    performance:
      power_curve: {power_wind_speeds: &speeds [3, 25], power_values: [0, 2.0e+6]}
      Ct_curve: {Ct_wind_speeds: *speeds, Ct_values: [.8, .1]}
attributes: {analysis: {wind_deficit_model: {name: Jensen, wake_expansion_coefficient: {k_a: 0.07}}}}
optimisation: {constraints: {minimum_spacing: {radius: 300}}}
