using System.Text;
using Linewright.Cli;

if (args is [var command, ..])
{
    StartUpProfile.Play(command);
}

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = utf8;
}

// The writers flush themselves, so that a full disk is met inside the command, where it is reported.
var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 16) { AutoFlush = true };
var errors = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
return Application.Run(args, new(Console.OpenStandardInput, output, errors) { IsWatched = !Console.IsErrorRedirected });
