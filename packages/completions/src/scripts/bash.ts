/** The bash script for the program `name`. `id` names its function. */
export function bash(name: string, id: string): string {
  return `# Tab completion for ${name} in bash. argclass protocol 1.
${id}() {
  # COMP_WORDS is split at = and : and keeps its quotes, so split the line here. Nothing in it is expanded.
  # Readline replaces only $2, and "fixed" is the part of the word before that.
  local line=\${COMP_LINE:0:COMP_POINT} words=() word='' fixed='' quote='' begun='' redirect='' tilde='' depth=0 i c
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
        word='' begun='' tilde='' ;;
      \\~) [[ $begun ]] || tilde=1; word+=$c begun=1 ;;
      \\() word+=$c begun=1 depth=$((depth + 1)) ;;
      \\)) word+=$c begun=1 depth=$((depth > 0 ? depth - 1 : 0)) ;;
      *) word+=$c begun=1 ;;
    esac
  done
  COMPREPLY=()

  local program=\${words[0]-} request kind text keep='' paths='' texts=() more=''
  [[ $program == \\~/* ]] && program=$HOME\${program:1}
  [[ $program == */* ]] || program=${name}
  printf -v request '%s\\037' "\${words[@]:1}" "$word"
  if [[ $redirect ]]; then paths=default; else type -P -- "$program" >/dev/null || return 0; fi
  [[ $redirect ]] || while IFS=$'\\t' read -r kind text _; do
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
    # It would keep a tilde that bash does not expand, as in --file=~/a. And bash 3.2 has no compopt.
    local path=\${word:\${#keep}}
    [[ $keep ]] && tilde=''
    [[ \${#texts[@]} == 0 && $keep == "$fixed" && ($tilde || $path != \\~*) ]] &&
      compopt -o "$paths" 2>/dev/null && return 0
    [[ $path == \\~/* ]] && path=$HOME\${path:1}
    while IFS= read -r -d '' text; do
      [[ $tilde && $word == \\~/* ]] && text=\\~\${text:\${#HOME}}
      [[ $keep$text == "$fixed"* ]] || continue
      texts+=("$text")
      [[ $text == */ ]] && more=1
    done < <(
      set +f; shopt -s nullglob; shopt -u failglob nocaseglob
      for text in "$path"*; do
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
      [[ $paths && $tilde && $text == \\\\\\~/* ]] && text=\${text:1}
    fi
    COMPREPLY+=("$text")
  done
  if [[ $more ]] && ! compopt -o nospace 2>/dev/null && ((\${#COMPREPLY[@]} == 1)); then
    # Given two candidates, readline inserts what they share and adds no space.
    COMPREPLY+=("\${COMPREPLY[0]} ")
  fi
  return 0
}
complete -F ${id} ${name}`;
}
