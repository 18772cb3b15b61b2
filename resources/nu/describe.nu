# Loaded before the module, which therefore cannot redefine the commands that these use.
# It has to parse on every Nushell since 0.82, hence the parentheses after `let`.
# Loops and `print` copy the engine, which is slow beside a big module, so none is nested in another.

def __tidepool_nuon [value: any] {
    if $value == null { return null }
    # `to nuon` returns its error as a value, which only using that value raises.
    try { let text = ($value | to nuon); $text | str length | ignore; $text } catch { null }
}

def __tidepool_report [topic: string, value: any] {
    print $"\n__tidepool_($topic) ($value | to json --raw)"
}

def __tidepool_description [row: any] {
    $row.description? | default $row.usage?
}

# Values that JSON would lose the types of travel as one NUON list, after a null that keeps it a list.
def __tidepool_command [command: any] {
    let signatures = ($command.signatures | values)
    let rows = ($signatures.0? | default [])
    {
        name: $command.name
        description: (__tidepool_description $command)
        help: ($command.extra_description? | default $command.extra_usage?)
        rows: ($rows | reject parameter_default)
        defaults: (__tidepool_nuon ([null] | append $rows.parameter_default?))
        types: ($signatures | flatten | select parameter_type syntax_shape)
        examples: ($command.examples | select description example)
        results: (__tidepool_nuon ([null] | append $command.examples.result?))
    }
}

def __tidepool_ids [rows: list] {
    $rows | each {|row| $row.decl_id? | default $row.name }
}

def __tidepool_new [rows: list] {
    let before = $env.__TIDEPOOL_BEFORE
    $rows | where ($it.decl_id? | default $it.name) not-in $before and $it.name !~ '^__tidepool'
}

def __tidepool_module [name: string] {
    scope modules | where name == $name | reverse | get 0? | default {}
}

# Works as soon as the imports are parsed, before they have run.
def __tidepool_describe [name: string] {
    let module = (__tidepool_module $name)
    __tidepool_report exports {
        description: (__tidepool_description $module)
        commands: (__tidepool_new (scope commands) | each {|row| __tidepool_command $row })
        aliases: (__tidepool_new (scope aliases) | each {|row| {
            name: $row.name
            expansion: $row.expansion
            description: (__tidepool_description $row)
        } })
        submodules: ($module.submodules? | default [] | each {|row| {
            name: $row.name
            description: (__tidepool_description $row)
        } })
    }
}

def __tidepool_built_ins [] {
    let commands = (scope commands | where type? != "custom" and is_custom? != true)
    __tidepool_report built_ins ($commands | each {|row| {
        command: (__tidepool_command $row)
        category: $row.category
        terms: $row.search_terms
    } })
}

alias __tidepool_variables = scope variables

# Constants have their values only once the imports have run, and only in the caller's scope.
def __tidepool_constants [name: string, variables: list] {
    __tidepool_report constants (__tidepool_module $name | get constants? | default [] | each {|constant| {
        name: $constant.name
        type: $constant.type
        value: (__tidepool_nuon ($variables | where name in [$constant.name $"$($constant.name)"] | get 0?.value?))
    } })
}

# The standard library's files exist only inside Nushell.
def __tidepool_sources [] {
    let files = (do { view files })
    __tidepool_report sources ($files | where filename =~ '^(NU_STDLIB_VIRTUAL_DIR/)?std.*\.nu$' | each {|file| {
        path: ($file.filename | str replace 'NU_STDLIB_VIRTUAL_DIR/' '')
        text: (view span $file.start $file.end)
    } })
}

load-env {__TIDEPOOL_BEFORE: (__tidepool_ids (scope commands | append (scope aliases)))}
