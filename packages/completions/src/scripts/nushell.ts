/** The Nushell script for the program `name`. */
export function nushell(name: string): string {
  return `# Tab completion for ${name} in Nushell. argclass protocol 1.
$env.config.completions.external.completer = do {
  # Nushell has one completer for all programs, so the others go to the one that was there before.
  let others = $env.config.completions.external.completer?
  let unquote = {|span|
    $span | parse -r r#'(?s)"(?<double>(?:\\\\.|[^"\\\\])*)"?|'(?<single>[^']*)'?|\`(?<tick>[^\`]*)\`?|(?<bare>[^"'\`]+)'#
    | each {|it| [($it.double | default '' | str replace -ar r#'\\\\(["\\\\])'# '$1') $it.single $it.tick $it.bare] | compact | str join }
    | str join
  }
  let quote = {|text|
    if $text =~ '^[\\w@%+=:,./-]*$' { $text } else { '"' + ($text | str replace -ar r#'(["\\\\])'# '\\$1') + '"' }
  }
  let untilde = {|path| if $path starts-with '~/' { ('~' | path expand --no-symlink) + ($path | str substring 1..) } else { $path } }
  {|spans|
    let words = $spans | each {|span| do $unquote $span }
    if ($words.0 | path basename | str replace -r '\\.(exe|cmd)$' '') != '${name}' {
      return (if $others != null { do $others $spans })
    }
    let reply = try {
      with-env { ARGCLASS_WORDS: ($words | skip 1 | str join (char us)) } {
        '' | run-external (do $untilde $words.0) '--argclass-complete=1' | complete
      } | get stdout | lines | each {|line| $line | split row (char tab) }
    } catch { [] }
    let keep = $reply | where $it.0 == ':keep' | each {|it| $it.1 } | str join
    let offers = $reply | where $it.0 in [':word' ':part'] | each {|it| { value: $it.1, description: $it.2? } }
    let files = $reply | any {|it| $it.0 == ':files' }
    # With no answer, Nushell completes paths itself.
    if $files and $keep == '' and ($offers | is-empty) { return null }
    let paths = if $files or ($reply | any {|it| $it.0 == ':directories' }) {
      # The path may be quoted on its way back, and then a tilde would no longer stand for the home folder.
      let path = $words | last | str replace $keep '' | do $untilde $in
      let folder = $path | str replace -r '[^/]*$' ''
      try { ls --all --short-names ($'($folder).' | path expand) } catch { [] }
      | where {|it| ($folder + $it.name | str starts-with $path) and ($path != $folder or $it.name !~ '^\\.') }
      | each {|it| $folder + $it.name }
      | each {|it| if ($it | path expand | path type) == dir { $it + '/' } else { $it } }
      | where $files or ($it | str ends-with '/')
      | each {|it| { value: $it } }
    } else { [] }
    $offers ++ $paths | each {|offer|
      let parts = $keep + $offer.value | parse -r '^(?<name>--[\\w-]+=)?(?<rest>.*)' | first
      $offer | update value (($parts.name | default '') + (do $quote $parts.rest))
    }
  }
}`;
}
