/** The bash script for the program `name`. `id` names its function. */
export function bash(name: string, id: string): string {
  return `# Tab completion for ${name} in bash. argclass protocol 1.
${id}() {
  # COMP_WORDS is split at = and : and keeps its quotes, so split the line here. Nothing in it is expanded.
  # Readline replaces only $2, and "fixed" is the part of the word before that.
  local line=\${COMP_LINE:0:COMP_POINT} words=() word='' fixed='' quote='' begun='' redirect='' depth=0 i c
  for ((i = 0; i <= \${#line}; i++)); do
    ((i == \${#line} - \${#2})) && fixed=$word
    c=\${line:i:1}
    case $quote$c in
      \\'\\' | \\"\\") quote='' ;;
      \\' | \\") quote=\${quote:-$c} begun=1 ;;
      \\\\ | \\"\\\\)
        c=\${line:i+1:1}
        [[ $quote && $c != [\\"\\\\\\$\\\`] ]] && word+=\\\\
        [[ $c == $'\\n' ]] || word+=$c begun=1
        ((++i)) ;;
      [[:space:]\\<\\>])
        if ((depth)); then word+=$c; continue; fi
        [[ $c == [\\<\\>] && $word != *[!0-9\\&]* ]] && begun=''
        if [[ $begun && $redirect ]]; then redirect=''; elif [[ $begun ]]; then words+=("$word"); fi
        [[ $c == [\\<\\>] ]] && redirect=1
        word='' begun='' ;;
      \\() word+=$c begun=1 depth=$((depth + 1)) ;;
      \\)) word+=$c begun=1 depth=$((depth > 0 ? depth - 1 : 0)) ;;
      *) word+=$c begun=1 ;;
    esac
  done
  COMPREPLY=()
  if [[ $redirect ]]; then compopt -o default 2>/dev/null; return 0; fi

  local program=\${words[0]-} request kind text keep='' paths='' texts=() more=''
  [[ $program == \\~/* ]] && program=$HOME\${program:1}
  [[ $program == */* ]] || program=${name}
  type -P -- "$program" >/dev/null || return 0
  printf -v request '%s\\037' "\${words[@]:1}" "$word"
  while IFS=$'\\t' read -r kind text _; do
    case $kind in
      :keep) keep=$text ;;
      :word) texts+=("$text") ;;
      :part) texts+=("$text") more=1 ;;
      :files) paths=default ;;
      :directories) paths=dirnames ;;
    esac
  done < <(ARGCLASS_WORDS=\${request%?} command "$program" --argclass-complete=1 2>/dev/null </dev/null)

  if [[ $paths ]]; then
    # Readline completes a path itself where it is all that is on offer and all that would be replaced.
    [[ \${#texts[@]} == 0 && $keep == "$fixed" ]] && compopt -o "$paths" 2>/dev/null && return 0
    while IFS= read -r -d '' text; do
      texts+=("$text")
      [[ $text == */ ]] && more=1
    done < <(
      set +f; shopt -s nullglob; shopt -u failglob nocaseglob
      for text in "\${word:\${#keep}}"*; do
        if [[ -d $text ]]; then printf '%s/\\0' "$text"; elif [[ $paths == default ]]; then printf '%s\\0' "$text"; fi
      done
    )
  fi

  for text in \${texts[@]+"\${texts[@]}"}; do
    # A second Tab only lists.
    if [[ \${COMP_TYPE-} == 63 && \${#texts[@]} != 1 ]]; then COMPREPLY+=("$text"); continue; fi
    text=$keep$text
    text=\${text:\${#fixed}}
    if [[ $quote ]]; then
      word=''
      for ((i = 0; i < \${#text}; i++)); do
        c=\${text:i:1}
        case $quote$c in
          \\'\\' | \\"!) word+=$quote\\\\$c$quote ;;
          \\"[\\"\\\\\\$\\\`]) word+=\\\\$c ;;
          *) word+=$c ;;
        esac
      done
      # Readline takes a quote at either end for the one that opens or closes the word.
      [[ $word == "$quote"* ]] && word=$quote$word
      [[ $word == *"$quote" ]] && word+=$quote
      text=$word
    elif [[ $text ]]; then
      printf -v text %q "$text"
      [[ $text == \\$* ]] || text=\${text//\\\\,/,}
    fi
    COMPREPLY+=("$text")
  done
  [[ $more ]] && compopt -o nospace 2>/dev/null
  return 0
}
complete -F ${id} ${name}`;
}
