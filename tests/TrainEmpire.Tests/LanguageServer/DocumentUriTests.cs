using TrainEmpire.LanguageServer.Documents;

namespace TrainEmpire.Tests.LanguageServer;

public class DocumentUriTests
{
    [Theory]
    [InlineData("file:///c%3A/My%20Maps/week.trains", "file:///C:/My Maps/week.trains")]
    [InlineData("file:///C%3a/week.trains", "file:/c:/week.trains")]
    [InlineData("file:///maps/le%C3%B3n.trains", "FILE://localhost/maps/león.trains")]
    [InlineData("file://SERVER/share/week.trains", "file://server/share/week.trains")]
    [InlineData("file://wsl%24/Debian/week.trains", "file://wsl$/Debian/week.trains")]
    [InlineData("vscode-vfs://github%2B7b/a/week.trains", "vscode-vfs://github+7b/a/week.trains")]
    public void Two_spellings_are_one_document(string one, string other) => Assert.Equal(DocumentUri.KeyOf(one), DocumentUri.KeyOf(other));

    [Theory]
    [InlineData("file:///maps/week.trains", "file:///maps/Week.trains")]
    [InlineData("file:///c:/week.trains", "file:///d:/week.trains")]
    [InlineData("file:///maps/a%2520b.trains", "file:///maps/a%20b.trains")]
    [InlineData("file:///maps/week.trains", "git:/maps/week.trains")]
    [InlineData("git:/week.trains?HEAD", "git:/week.trains?main")]
    [InlineData("file://one/share/week.trains", "file://other/share/week.trains")]
    public void Two_documents_stay_apart(string one, string other) => Assert.NotEqual(DocumentUri.KeyOf(one), DocumentUri.KeyOf(other));

    [Theory]
    [InlineData("file:///c%3A/My%20Maps/rush%20hour.trains", "RushHour")]
    [InlineData(@"file:///C:\Maps\week.trains", "Week")]
    [InlineData("file:///maps/what%3F%23next.trains", "WhatNext")]
    [InlineData("file:///maps/100%.trains", "_100")]
    [InlineData("file:///maps/week.trains#L3", "Week")]
    [InlineData("inmemory://week.trains", "Week")]
    [InlineData("", "_")]
    public void The_name_is_that_of_the_file(string uri, string name) => Assert.Equal(name, DocumentUri.CSharpNameOf(uri));
}
