/** The fish script for the program `name`. `id` names its function. */
export function fish(name: string, id: string): string {
  return `# Tab completion for ${name} in fish. argclass protocol 1.
function ${id}
    set -l token (commandline -ct | string collect)
    # A word may hold a newline, so the words cannot be read as lines.
    printf %s (commandline -pc | string collect) | read --null --tokenize --local --list tokens
    test -n "$token"; and set -e tokens[-1]
    set -l words
    while set -q tokens[1]
        if string match -qr '^[0-9&]*(<|>>?)[&?]?$' -- $tokens[1]
            set -e tokens[1]
        else
            set -a words $tokens[1]
        end
        set -e tokens[1]
    end
    set -l word (string unescape -- "$token" | string collect)
    set -l program (string replace -r '^~/' "$HOME/" -- $words[1])
    string match -q '*/*' -- $program; or set program ${name}
    command -q -- $program; or return
    set -lx ARGCLASS_WORDS (string join \\x1f -- $words[2..] "$word" | string collect)
    set -lx ARGCLASS_UNFILTERED 1
    set -l keep ''
    for line in (command $program --argclass-complete=1 2>/dev/null </dev/null)
        set -l fields (string split \\t -- $line)
        switch $fields[1]
            case :keep
                set keep $fields[2]
            case :word :part
                printf '%s%s\\t%s\\n' $keep $fields[2] "$fields[3]"
            case :files :directories
                # For a command that it does not know, fish completes paths.
                set -l path (string sub -s (math (string length -- $keep) + 1) -- "$word")
                # fish expands a tilde only where it starts a word, and drops a candidate that spells it out.
                string match -q '~*' -- "$path"; and not string match -q '~*' -- "$token"; and continue
                set -l pattern '*'
                test $fields[1] = :directories; and set pattern '*/'
                set path (string escape -n -- "$path" | string replace -r '^\\\\\\\\([~$])' '$1')
                for path in (complete -C "_argclass_no_command $path" | string replace -r '\\t.*' '' | string match -- $pattern)
                    printf '%s%s\\n' $keep $path
                end
        end
    end
end
# Loading this twice must not ask twice. Erasing the old rule would stop fish 4 from autoloading for this command.
complete -c ${name} | string match -q '*(${id})*'
or complete -c ${name} -f -a '(${id})'`;
}
