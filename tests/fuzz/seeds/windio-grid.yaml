wind_resource:
  wind_direction: [0, 180]
  x: [0, 500]
  y: [0]
  sector_probability: {data: [[[0.4, 0.6]], [[0.5, 0.5]]], dims: [x, y, wind_direction]}
  weibull_a: {data: [[[8, 9]], [[7, 8]]], dims: [x, y, wind_direction]}
  weibull_k: {data: [2, 2.2], dims: [wind_direction]}
  turbulence_intensity: {data: 0.08, dims: []}
