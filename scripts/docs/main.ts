import fs from 'node:fs';
import { RULES_FOLDER, rulePages, SCHEMA_FILE, schemaText } from './pages.js';
import { PICTURE_FILE, picture } from './picture.js';

fs.rmSync(RULES_FOLDER, { recursive: true, force: true });
fs.mkdirSync(RULES_FOLDER, { recursive: true });
for (const [file, text] of rulePages()) fs.writeFileSync(file, text);
fs.writeFileSync(SCHEMA_FILE, await schemaText());
fs.writeFileSync(PICTURE_FILE, await picture());
