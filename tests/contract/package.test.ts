// What a team takes away to its own Umbraco: the NuGet package, or the single file.
import { execFile } from 'node:child_process';
import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { umbraco } from './cms.ts';

const dotnet = (...args: string[]) =>
  promisify(execFile)('dotnet', [...args, '--disable-build-servers']).catch(({ stdout }) => {
    throw new Error(stdout);
  });

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'savoy-edge-dotnet-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe.runIf(umbraco && !umbraco.own)('for another Umbraco', { timeout: 300_000 }, () => {
  test('`dotnet pack` makes a package with the backoffice’s files in it', async () => {
    const folder = scratch();
    await dotnet('pack', 'umbraco/package', '-o', folder);
    // A zip's file names are stored as they are.
    const zip = readFileSync(globSync(join(folder, 'SavoyEdge.Umbraco.*.nupkg'))[0], 'latin1');
    const wanted = [
      'lib/net10.0/SavoyEdge.Umbraco.dll',
      'staticwebassets/savoy-edge.js',
      'staticwebassets/umbraco-package.json',
    ];
    expect(wanted.filter((name) => !zip.includes(name))).toEqual([]);
    expect(zip.includes('node_modules')).toBe(false);
  });

  test('SavoyEdgeComposer.cs compiles alone', async () => {
    const folder = scratch();
    const project = `<Project Sdk="Microsoft.NET.Sdk.Web">
      <Import Project="${resolve('umbraco/Directory.Build.props')}" />
      <PropertyGroup><OutputType>Library</OutputType></PropertyGroup>
      <ItemGroup>
        <Compile Include="${resolve('umbraco/SavoyEdgeComposer.cs')}" />
        <PackageReference Include="Umbraco.Cms.Core" Version="$(UmbracoVersion)" />
      </ItemGroup>
    </Project>`;
    writeFileSync(join(folder, 'Alone.csproj'), project);
    await dotnet('build', folder);
    const built = readFileSync(join(folder, 'bin/Debug/net10.0/Alone.dll'), 'latin1');
    expect(built.includes('SavoyEdgeComposer')).toBe(true);
  });
});
