# Convert between formats
# Read JSON once, then write it as YAML, TOML or Markdown.

let survey = '{
    "beach": "Pebble Cove",
    "pools": [{"name": "Kelp Bowl", "depth": 85}, {"name": "Crab Dish", "depth": 12}]
}' | from json

$survey | to yaml | print

$survey | to toml | print

$survey.pools | to md --pretty
