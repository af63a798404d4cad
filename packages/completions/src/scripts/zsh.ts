/** The zsh script for the program `name`. `id` names its function. */
export function zsh(name: string, id: string): string {
  return `#compdef ${name}
# Tab completion for ${name} in zsh. argclass protocol 1.
${id}() {
  local program=\${(Q)words[1]} quote=\${compstate[quote]} line keep paths item result=1
  local -a request fields whole partial expl
  [[ $program == \\~/* ]] && program=$HOME\${program#\\~}
  [[ $program == */* ]] || program=${name}
  whence -p -- "$program" >/dev/null || return 1
  request=("\${(@Q)words[2,CURRENT-1]}" "\${(Q)\${:-$quote$PREFIX\${quote#\\$}}}")
  for line in \${(f)"$(ARGCLASS_WORDS=\${(pj:\\x1f:)request} ARGCLASS_UNFILTERED=1 command "$program" --argclass-complete=1 2>/dev/null </dev/null)"}; do
    fields=("\${(@ps:\\t:)line}")
    item=\${\${fields[2]//\\\\/\\\\\\\\}//:/\\\\:}\${fields[3]:+:\${fields[3]//\\\\/\\\\\\\\}}
    case $fields[1] in
      :keep) keep=$fields[2] ;;
      :word) whole+=("$item") ;;
      :part) partial+=("$item") ;;
      :files | :directories) paths=$fields[1] ;;
    esac
  done
  [[ -z $keep ]] || compset -P 1 "\${(b)keep}" || compset -P 1 "\${(b)\${(q)keep}}" || return 1
  (( $#whole )) && _describe -t values argument whole && result=0
  (( $#partial )) && _describe -t values argument partial -S '' && result=0
  # To complete a path, zsh would run a command substitution in it.
  [[ $PREFIX$SUFFIX == *(\\\`|\\$*[\\(\\[])* ]] && paths=
  # zsh expands a tilde only where it starts a word, so in --file=~/a the home folder has to be written out.
  if [[ -n $paths && -n $keep$quote && $PREFIX == (\\\\|)\\~* ]]; then
    [[ $PREFIX == (\\\\|)\\~/* ]] || return result
    PREFIX=\${\${quote:+$HOME}:-\${(q)HOME}}/\${PREFIX#*/}
  fi
  case $paths in
    :files) _files && result=0 ;;
    :directories) _wanted directories expl directory _path_files -/ && result=0 ;;
  esac
  return result
}
# A file in fpath is run as the completion function itself.
if (( $+compstate )); then
  ${id} "$@"
else
  compdef ${id} ${name}
fi`;
}
