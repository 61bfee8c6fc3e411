# Adds to an MSI the registry keys for castwright:// links, for which jpackage has no option.
# They belong to the launcher's component, so they are removed with it.
param([Parameter(Mandatory)] [string] $Msi)
$ErrorActionPreference = 'Stop'

function Invoke-Member($Target, $Name, $Arguments = @(), $Kind = 'InvokeMethod') {
    $Target.GetType().InvokeMember($Name, $Kind, $null, $Target, $Arguments)
}

function Open-Query($Sql) {
    $view = Invoke-Member $database 'OpenView' @($Sql)
    Invoke-Member $view 'Execute' | Out-Null
    $view
}

$installer = New-Object -ComObject WindowsInstaller.Installer
$transact = 1
$database = Invoke-Member $installer 'OpenDatabase' @([string] (Resolve-Path $Msi).Path, $transact)

$files = Open-Query 'SELECT `File`, `Component_`, `FileName` FROM `File`'
while ($row = Invoke-Member $files 'Fetch') {
    $fields = 1..3 | ForEach-Object { Invoke-Member $row 'StringData' @([int] $_) 'GetProperty' }
    if ($fields[2] -match '(^|\|)Castwright\.exe$') { $launcher, $component = $fields[0], $fields[1] }
}
Invoke-Member $files 'Close' | Out-Null
if (-not $launcher) { throw "$Msi holds no Castwright.exe" }

$currentUser = 1
$key = 'Software\Classes\castwright'
$values = @(
    @('LinkTitle', $key, '', 'URL:Castwright link'),
    @('LinkProtocol', $key, 'URL Protocol', ''),
    @('LinkCommand', "$key\shell\open\command", '', ('"[#{0}]" "%1"' -f $launcher))
)
foreach ($value in $values) {
    $sql = 'INSERT INTO `Registry` (`Registry`, `Root`, `Key`, `Name`, `Value`, `Component_`) ' +
        "VALUES ('$($value[0])', $currentUser, '$($value[1])', '$($value[2])', '$($value[3])', '$component')"
    Invoke-Member (Open-Query $sql) 'Close' | Out-Null
}
Invoke-Member $database 'Commit' | Out-Null
