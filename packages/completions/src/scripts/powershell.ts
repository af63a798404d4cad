/** The PowerShell script for the program `name`. */
export function powershell(name: string): string {
  return `# Tab completion for ${name} in PowerShell. argclass protocol 1.
Register-ArgumentCompleter -Native -CommandName '${name}', '${name}.cmd', '${name}.ps1', '${name}.exe' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
    Set-StrictMode -Off
    $ErrorActionPreference = 'Ignore'
    $path = $commandAst.GetCommandName()
    if ($path -notmatch '[\\\\/]|\\.(cmd|ps1|exe)$') { $path = '${name}' }
    $program = Get-Command $path -CommandType ExternalScript, Application -ErrorAction Ignore | Select-Object -First 1
    if (-not $program) { return }
    # A script, such as npm's shim, never gets the first bare --, and passes a bare a,b on as "a b".
    $isScript = $program.CommandType -eq 'ExternalScript'
    $dropsDashes = $isScript

    # The words come from the syntax tree, so nothing in them is run.
    # PowerShell replaces only "typed", and "fixed" is the part of the word before that.
    $words = @()
    $word = $typed = $fixed = ''
    foreach ($element in $commandAst.CommandElements | Select-Object -Skip 1) {
        $extent = $element.Extent
        if ($extent.StartOffset -ge $cursorPosition) { break }
        $kind = $element.GetType().Name
        $text = $extent.Text
        if ($kind -eq 'StringConstantExpressionAst') { $text = $element.Value }
        if ($extent.EndOffset -lt $cursorPosition) {
            if ($dropsDashes -and $extent.Text -eq '--') { $dropsDashes = $false } else { $words += $text }
            continue
        }
        $word = $text
        if ($kind -eq 'ExpandableStringExpressionAst') { $word = $wordToComplete -replace '^"(.*)"$', '$1' }
        if ($extent.EndOffset -gt $cursorPosition) {
            $word = $extent.Text.Substring(0, $cursorPosition - $extent.StartOffset) -replace '^[''"]', ''
        }
        if ($kind -in 'ArrayLiteralAst', 'ErrorExpressionAst') { $fixed = $word -replace '[^,]*$', '' }
        if ($kind -eq 'CommandParameterAst' -and $word -match '^.*?:') { $fixed = $Matches[0] }
        $typed = $extent.Text.Substring($fixed.Length)
        if ($kind -eq 'ArrayLiteralAst') { $typed = $typed -replace ',.*', '' }
    }

    $encoding = [Console]::OutputEncoding
    $exitCode = $global:LASTEXITCODE
    try {
        [Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
        $env:ARGCLASS_WORDS = ($words + $word) -join [char]31
        $env:ARGCLASS_UNFILTERED = '1'
        $reply = @(@() | & $program '--argclass-complete=1' 2>$null)
    } catch {
        $reply = @()
    } finally {
        Remove-Item Env:ARGCLASS_WORDS, Env:ARGCLASS_UNFILTERED -ErrorAction Ignore
        $global:LASTEXITCODE = $exitCode
        [Console]::OutputEncoding = $encoding
    }

    $keep = $paths = ''
    $offers = @(foreach ($line in $reply) {
        $kind, $text, $help, $null = "$line".Split([char]9)
        if ($kind -ceq ':keep') { $keep = $text }
        if ($kind -cin ':files', ':directories') { $paths = $kind }
        if ($kind -cin ':word', ':part') { @{ Text = $text; Help = $help; IsPart = $kind -eq ':part' } }
    })
    $start = $word.Substring($keep.Length)
    if ($paths) {
        # A tilde in quotes, or after the start of a word, would not stand for the home folder.
        if ($start -match '^~[\\\\/]') { $start = $HOME + $start.Substring(1) }
        $folder = $start -replace '[^\\\\/]*$', ''
        $wantsHidden = $start.Length -gt $folder.Length
        $offers += @(foreach ($item in Get-ChildItem -LiteralPath ($folder + '.') -Force:$wantsHidden -ErrorAction Ignore) {
            if ($item.PSIsContainer) {
                @{ Text = $folder + $item.Name + [System.IO.Path]::DirectorySeparatorChar; IsPart = $true }
            } elseif ($paths -eq ':files') {
                @{ Text = $folder + $item.Name }
            }
        })
    }
    # Case counts only where that leaves a candidate, since -v and -V are two options.
    $matching = $offers.Where({ $_.Text.StartsWith($start, 'Ordinal') })
    if (-not $matching) { $matching = $offers.Where({ $_.Text.StartsWith($start, 'OrdinalIgnoreCase') }) }

    $results = @(foreach ($offer in $matching) {
        $text = $keep + $offer.Text
        if (-not $text.StartsWith($fixed, 'Ordinal')) { continue }
        $text = $text.Substring($fixed.Length)
        $isPlain = $text -match '^(--)?[\\w/\\\\.][\\w/\\\\.:=+@-]*$|^-[\\w-]+$'
        # After a bare comma, a script loses the comma, and a program is given any quotes as text.
        if ($fixed -and ($isScript -or -not $isPlain)) { continue }
        if (-not $isPlain -and $offer.IsPart) {
            # What is typed after a closing quote would be another word.
            $text = $text -replace '^-|[^\\w/\\\\.:=+\\p{Cs}-]', '\`$0'
        } elseif (-not $isPlain) {
            $text = "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
        }
        $tip = $offer.Text
        if ($offer.Help) { $tip = $offer.Help }
        [System.Management.Automation.CompletionResult]::new($text, $offer.Text, 'ParameterValue', $tip)
    })
    if ($results) { return $results }
    # With no result PowerShell completes paths itself, wildcards too.
    if ($paths -eq ':files' -and -not $keep -and -not $fixed) { return }
    # To stop that, offer what is there. Empty text adds an entry to $Error, so a space stands in unless it would split a word.
    if ($typed -or $fixed) { $typed } else { ' ' }
}`;
}
