/** The PowerShell script for the program `name`. */
export function powershell(name: string): string {
  return `# Tab completion for ${name} in PowerShell. argclass protocol 1.
Register-ArgumentCompleter -Native -CommandName '${name}', '${name}.cmd', '${name}.ps1', '${name}.exe' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
    # The words come from the syntax tree, so nothing in them is evaluated.
    $words = @()
    $word = ''
    $fixed = ''
    foreach ($element in $commandAst.CommandElements) {
        $extent = $element.Extent
        if ($extent.StartOffset -ge $cursorPosition) { break }
        $text = $extent.Text
        if ($extent.EndOffset -gt $cursorPosition) {
            $text = $text.Substring(0, $cursorPosition - $extent.StartOffset) -replace '^[''"]', ''
        } elseif ($element -is [System.Management.Automation.Language.StringConstantExpressionAst]) {
            $text = $element.Value
        }
        if ($extent.EndOffset -lt $cursorPosition) {
            $words += $text
        } else {
            $word = $text
            # PowerShell reads a,b as an array, and replaces only its last item.
            if ($element -is [System.Management.Automation.Language.ArrayLiteralAst] -or $extent.Text.EndsWith(',')) {
                $fixed = $word.Substring(0, $word.LastIndexOf(',') + 1)
            }
        }
    }

    $program = '${name}'
    if ($words[0] -match '[\\\\/]') { $program = $words[0] }
    $request = @($words | Select-Object -Skip 1) + $word
    $encoding = [Console]::OutputEncoding
    $reply = @()
    try {
        $ErrorActionPreference = 'SilentlyContinue'
        [Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
        $env:ARGCLASS_WORDS = $request -join [char]31
        $reply = @(& $program '--argclass-complete=1' 2>$null)
    } catch {
        $reply = @()
    } finally {
        $env:ARGCLASS_WORDS = $null
        [Console]::OutputEncoding = $encoding
    }

    $keep = ''
    $paths = ''
    $offers = @()
    foreach ($line in $reply) {
        $kind, $text, $help = "$line".Split([char]9)
        if ($kind -ceq ':keep') { $keep = $text }
        if ($kind -ceq ':word' -or $kind -ceq ':part') { $offers += @{ Text = $text; Help = $help } }
        if ($kind -ceq ':files' -or $kind -ceq ':directories') { $paths = $kind }
    }
    # With no output, PowerShell completes paths itself.
    if ($paths -eq ':files' -and $keep -eq '' -and $offers.Count -eq 0) { return }
    if ($paths) {
        $path = $word.Substring($keep.Length)
        # A tilde in quotes would not stand for the home folder.
        if ($path -match '^~[\\\\/]') { $path = $HOME + $path.Substring(1) }
        $folder = $path -replace '[^\\\\/]*$', ''
        foreach ($item in Get-ChildItem -LiteralPath ($folder + '.') -ErrorAction SilentlyContinue) {
            $text = $folder + $item.Name
            if ($item.PSIsContainer) { $text += [System.IO.Path]::DirectorySeparatorChar }
            $wanted = $item.PSIsContainer -or $paths -eq ':files'
            if ($wanted -and $text.StartsWith($path, 'OrdinalIgnoreCase')) { $offers += @{ Text = $text; Help = '' } }
        }
    }
    # An empty string keeps it from doing so.
    if ($offers.Count -eq 0) { return '' }

    foreach ($offer in $offers) {
        $text = ($keep + $offer.Text).Substring($fixed.Length)
        if ($text -notmatch '^(--)?[\\w/\\\\.][\\w/\\\\.:=+-]*$' -and $text -notmatch '^-[\\w-]+$') {
            $escaped = [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text)
            $text = "'" + $escaped + "'"
        }
        $tip = $offer.Text
        if ($offer.Help) { $tip = $offer.Help }
        [System.Management.Automation.CompletionResult]::new($text, $offer.Text, 'ParameterValue', $tip)
    }
}`;
}
