# For tfp.cmd: brings target\launcher up to date, as the tfp script does elsewhere. Written for Windows PowerShell 5.1.
$ErrorActionPreference = 'Stop'
$root = [IO.Path]::GetFullPath([IO.Path]::Combine($PSScriptRoot, '..', '..', '..'))
$target = [IO.Path]::Combine($root, 'target')
$app = [IO.Path]::Combine($target, 'launcher')
$stamp = [IO.Path]::Combine($app, 'built')

function Test-Current {
    if (-not [IO.File]::Exists($stamp)) { return $false }
    $built = [IO.File]::GetLastWriteTimeUtc($stamp)
    $sources = @([IO.Path]::Combine($root, 'pom.xml'), [IO.Path]::Combine($root, 'tfp-cli', 'src', 'dist'))
    foreach ($module in [IO.Directory]::GetDirectories($root)) {
        $sources += [IO.Path]::Combine($module, 'pom.xml'), [IO.Path]::Combine($module, 'src', 'main')
    }
    foreach ($source in $sources) {
        # Folders count too: their times change when a source is removed.
        $entries = @($source)
        if ([IO.Directory]::Exists($source)) {
            $entries += [IO.Directory]::GetFileSystemEntries($source, '*', [IO.SearchOption]::AllDirectories)
        }
        foreach ($entry in $entries) {
            if ([IO.File]::GetLastWriteTimeUtc($entry) -gt $built) { return $false }
        }
    }
    return $true
}

function Remove-Folder($path) {
    if (-not [IO.Directory]::Exists($path)) { return }
    # Windows will not delete a read-only file, such as the class archive of a build under Git Bash.
    foreach ($file in [IO.Directory]::GetFiles($path, '*', [IO.SearchOption]::AllDirectories)) {
        [IO.File]::SetAttributes($file, [IO.FileAttributes]::Normal)
    }
    [IO.Directory]::Delete($path, $true)
}

function Invoke-Build {
    if (-not (Get-Command mvn -ErrorAction SilentlyContinue)) {
        throw 'building needs Maven, and mvn is not on the PATH; install Maven 3.8 or later and a JDK 17 or later'
    }
    Write-Host 'tfp: building; the first build also downloads the solvers'
    # Dated before the build, so that an edit made during it causes another.
    $started = [DateTime]::UtcNow
    $fresh = [IO.Path]::Combine($root, 'tfp-cli', 'target', 'launcher')
    Remove-Folder $fresh
    Set-Location -LiteralPath $root
    & mvn '--batch-mode' '--quiet' '-DskipTests' '-Plauncher' 'package'
    if ($LASTEXITCODE -ne 0) { throw "the build failed; Maven's messages are above" }
    if ([IO.File]::Exists($stamp)) { [IO.File]::Delete($stamp) }
    try { Remove-Folder $app } catch { throw "cannot replace $app; quit any tfp that is running" }
    [IO.Directory]::Move([IO.Directory]::GetDirectories($fresh, 'tfp-*')[0], $app)
    [IO.File]::WriteAllText($stamp, '')
    [IO.File]::SetLastWriteTimeUtc($stamp, $started)
}

try {
    if (Test-Current) { exit 0 }
    [void][IO.Directory]::CreateDirectory($target)
    $lock = $null
    for ($waited = 0; $null -eq $lock; $waited++) {
        try {
            # Windows lets go of it when this process ends, however it ends.
            $lock = [IO.File]::Open([IO.Path]::Combine($target, 'launcher.windows.lock'), 'OpenOrCreate', 'Write', 'None')
        } catch [IO.IOException] {
            if ($waited -eq 0) { Write-Host 'tfp: waiting for another build to finish' }
            Start-Sleep -Seconds 1
        }
    }
    if (-not (Test-Current)) { Invoke-Build }
    exit 0
} catch {
    Write-Host "tfp: $($_.Exception.Message)"
    exit 1
}
