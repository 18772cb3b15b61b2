# Compare Nushell versions
# Pick another version at the top of the window, and see what changes.

let commands = scope commands | where type == built-in

print $"Nushell (version | get version) has ($commands | length) built-in commands."

['date to-record' 'range' 'slice' 'chunk-by' 'job spawn'] | each {|name|
    {command: $name, present: ($name in $commands.name)}
}
