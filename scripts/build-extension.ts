// npm run vsix [-- FILE]: the VS Code extension, with the server and the game's tables in it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import fastGlob from 'fast-glob';
import JSZip from 'jszip';
import manifest from '../editors/vscode/package.json' with { type: 'json' };
import { VERSION } from '../src/cli/version.js';
import { buildServer } from './build-server.js';
import { COMMON } from './bundles.js';

const EXTENSION = 'editors/vscode';
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  cjs: 'application/javascript',
  js: 'application/javascript',
  json: 'application/json',
  md: 'text/markdown',
  txt: 'text/plain',
  vsixmanifest: 'text/xml',
};

function vsixManifest(): string {
  const { name, publisher, displayName, description, keywords, categories, engines, extensionKind } = manifest;
  return `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${VERSION}" Publisher="${publisher}"/>
    <DisplayName>${displayName}</DisplayName>
    <Description xml:space="preserve">${description}</Description>
    <Tags>${keywords.join(',')}</Tags>
    <Categories>${categories.join(',')}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engines.vscode}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="${extensionKind.join(',')}"/>
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.License" Path="extension/LICENSE.txt" Addressable="true"/>
  </Assets>
</PackageManifest>
`;
}

function contentTypes(): string {
  const defaults = Object.entries(CONTENT_TYPES).map(
    ([ending, type]) => `<Default Extension=".${ending}" ContentType="${type}"/>`,
  );
  return `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${defaults.join('')}</Types>
`;
}

/** The licences of the libraries that the bundles hold. */
function noticesOf(sources: readonly string[]): string {
  const folders = new Set(sources.flatMap((source) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(source) ?? []));
  const notices = [...folders].sort().flatMap((folder) => {
    const licence = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const name = folder.replace(/^.*node_modules\//, '');
    return licence ? `${name}\n\n${fs.readFileSync(path.join(folder, licence), 'utf8').trim()}\n` : [];
  });
  return notices.join('\n----\n\n');
}

async function addBundles(extension: JSZip): Promise<void> {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'packlint-vsix-'));
  try {
    const serverSources = await buildServer(scratch, 'extension');
    const { metafile } = await build({
      ...COMMON,
      minifyWhitespace: true,
      entryPoints: [`${EXTENSION}/src/extension.ts`],
      outfile: path.join(scratch, 'extension.cjs'),
      external: ['vscode'],
      metafile: true,
    });
    for (const name of fs.readdirSync(scratch))
      extension.file(`dist/${name}`, fs.readFileSync(path.join(scratch, name)));
    extension.file('ThirdPartyNotices.txt', noticesOf([...serverSources, ...Object.keys(metafile.inputs)]));
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

const vsix = new JSZip().file('extension.vsixmanifest', vsixManifest()).file('[Content_Types].xml', contentTypes());
const extension = vsix.folder('extension') as JSZip;
await addBundles(extension);
for (const name of fastGlob.sync('*.{json,md}', { cwd: EXTENSION }))
  extension.file(name, fs.readFileSync(path.join(EXTENSION, name)));
extension.file('package.json', JSON.stringify({ ...manifest, type: undefined, version: VERSION }, null, 2));
extension.file('LICENSE.txt', fs.readFileSync('LICENSE'));
for (const name of fastGlob.sync(['data/**', 'docs/rules/*', 'packlint.schema.json']))
  extension.file(name, fs.readFileSync(name));

const [output = `packlint-${VERSION}.vsix`] = process.argv.slice(2);
fs.writeFileSync(output, await vsix.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' }));
console.log(output);
