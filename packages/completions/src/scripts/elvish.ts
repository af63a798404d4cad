/** The Elvish script for the program `name`. */
export function elvish(name: string): string {
  return `# Tab completion for ${name} in Elvish. argclass protocol 1.
use str
set edit:completion:arg-completer['${name}'] = {|_ @words|
  # Elvish has taken the quotes off the words, and it will match and quote the candidates.
  tmp E:ARGCLASS_WORDS = (str:join "\\x1f" $words)
  tmp E:ARGCLASS_UNFILTERED = 1
  var reply = [(try { (external '${name}') --argclass-complete=1 2>/dev/null </dev/null } catch { })]
  var keep = ''
  for line $reply {
    var kind text help @_ = (str:split "\\t" $line"\\t\\t")
    if (eq $kind :keep) {
      set keep = $text
    } elif (has-value [:word :part] $kind) {
      var display = (if (eq $help '') { put $text } else { put $text' ('$help')' })
      var suffix = (if (eq $kind :word) { put ' ' } else { put '' })
      edit:complex-candidate $keep$text &display=$display &code-suffix=$suffix
    } elif (has-value [:files :directories] $kind) {
      for path [(try { edit:complete-filename (str:trim-prefix $words[-1] $keep) } catch { })] {
        if (or (eq $kind :files) (str:has-suffix $path[stem] /)) {
          edit:complex-candidate $keep$path[stem] &display=$path[display] &code-suffix=$path[code-suffix]
        }
      }
    }
  }
}`;
}
