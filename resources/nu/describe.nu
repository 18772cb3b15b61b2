# Loaded before the module, which therefore cannot redefine the commands that these use.
# It has to parse on every Nushell since 0.82, hence the parentheses after `let`.

def __tidepool_nuon [] {
    let value = $in
    if $value != null { try { $value | to nuon } catch { null } }
}

def __tidepool_parameters [command: record] {
    $command.signatures | values | get 0? | default []
    | where parameter_type not-in [input output]
    | each {|parameter| {
        name: ($parameter.parameter_name | default "")
        kind: $parameter.parameter_type
        type: ($parameter.syntax_shape | default "bool")
        required: (not $parameter.is_optional)
        shortFlag: $parameter.short_flag
        description: $parameter.description
        defaultValue: ($parameter.parameter_default? | __tidepool_nuon)
        completion: ($parameter.completion? | default $parameter.custom_completion?)
    } }
}

def __tidepool_command [command: record] { {
    name: $command.name
    description: ($command.description? | default $command.usage?)
    help: ($command.extra_description? | default $command.extra_usage?)
    parameters: (__tidepool_parameters $command)
    pipeline: ($command.signatures | values | each {|rows| {
        input: ($rows | first | get syntax_shape)
        output: ($rows | last | get syntax_shape)
    } })
    examples: ($command.examples | each {|example| {
        description: $example.description
        code: $example.example
        result: ($example.result? | __tidepool_nuon)
    } })
} }

def __tidepool_report [topic: string] {
    let json = ($in | to json --raw)
    print $"\n__tidepool_($topic) ($json)"
}

def __tidepool_id [row: record] {
    $row.decl_id? | default $row.name
}

def __tidepool_module [name: string] {
    scope modules | where name == $name | reverse | get 0? | default {}
}

# Works as soon as the imports are parsed, before they have run.
def __tidepool_describe [name: string] {
    let module = (__tidepool_module $name)
    let is_new = {|row| (__tidepool_id $row) not-in $env.__TIDEPOOL_BEFORE and $row.name !~ '^__tidepool' }
    {
        description: ($module.description? | default $module.usage?)
        commands: (scope commands | each {|row| if (do $is_new $row) { __tidepool_command $row } })
        aliases: (scope aliases | each {|row| if (do $is_new $row) { {
            name: $row.name
            expansion: $row.expansion
            description: ($row.description? | default $row.usage?)
        } } })
        submodules: ($module.submodules? | default [] | each {|row| {
            name: $row.name
            description: ($row.description? | default $row.usage?)
        } })
    } | __tidepool_report exports
}

alias __tidepool_variables = scope variables

# Constants have their values only once the imports have run, and only in the caller's scope.
def __tidepool_constants [name: string, variables: list] {
    __tidepool_module $name | get constants? | default [] | each {|constant| {
        name: $constant.name
        type: $constant.type
        value: ($variables | where name in [$constant.name $"$($constant.name)"] | get 0?.value? | __tidepool_nuon)
    } } | __tidepool_report constants
}

# The standard library's files exist only inside Nushell.
def __tidepool_sources [] {
    let files = (do { view files })
    $files | where filename =~ '^(NU_STDLIB_VIRTUAL_DIR/)?std.*\.nu$' | each {|file| {
        path: ($file.filename | str replace 'NU_STDLIB_VIRTUAL_DIR/' '')
        text: (view span $file.start $file.end)
    } } | __tidepool_report sources
}

load-env {__TIDEPOOL_BEFORE: (scope commands | append (scope aliases) | each {|row| __tidepool_id $row })}
