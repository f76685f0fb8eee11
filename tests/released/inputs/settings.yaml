format: 1
settings:
  near_limit: 0.9
  site_snow_depth: 2
