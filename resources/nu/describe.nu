# Loaded before the module, which therefore cannot redefine the commands that these use.

def __tidepool_parameters [command: record] {
    $command.signatures | values | get 0? | default []
    | where parameter_type not-in [input output]
    | each {|parameter| {
        name: ($parameter.parameter_name | default "")
        kind: $parameter.parameter_type
        type: ($parameter.syntax_shape | default "bool")
        required: (not $parameter.is_optional)
        shortFlag: $parameter.short_flag
        description: ($parameter.description | default "")
        defaultValue: (if $parameter.parameter_default? != null {
            try { $parameter.parameter_default | to nuon } catch { null }
        })
    } }
}

# Prints the commands that came into scope after this file, as one line of JSON.
def __tidepool_describe [] {
    let all = scope commands
    let own = $all | where name == __tidepool_describe | get 0.decl_id
    let commands = $all | where decl_id > $own | each {|command| {
        name: $command.name
        description: ($command.description? | default $command.usage? | default "")
        parameters: (__tidepool_parameters $command)
    } }
    print $"\n__tidepool_description ({commands: $commands} | to json --raw)"
}
