turbine_type: small
hub_height: 80
rotor_diameter: 90
power_thrust_table:
  ref_air_density: 1.2
  wind_speed: [3, 25]
  power: [0, 2000]
  thrust_coefficient: [.8, .1]
