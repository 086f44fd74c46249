#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { parseArguments } from './cli/arguments.js';
import { ask } from './cli/ask.js';
import { usage } from './cli/usage.js';
import { packageFile } from './paths.js';
import { StartupError } from './startup-error.js';

/** Only a question is loaded up front, so that answering one waits for neither Bolt nor the canvas. */
async function run(argv: string[]): Promise<number> {
  const { words, flags } = parseArguments(argv);
  const command = words.length === 1 ? words[0] : undefined;
  if (flags.version) {
    console.log(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version);
  } else if (flags.help || argv.length === 0 || (command === 'help' && !flags.json)) {
    console.log(usage());
  } else if (command === 'serve' && !flags.json) {
    await (await import('./main.js')).serve();
  } else if (command === 'doctor' && !flags.json) {
    return (await import('./doctor/doctor.js')).doctor(flags.channel, console.log);
  } else if (command === 'manifest' && !flags.json) {
    const { createAppLink, manifestText } = await import('./manifest.js');
    console.log(flags.link ? createAppLink(flags.url) : manifestText(flags.url).trimEnd());
  } else {
    return ask(words.join(' '), flags);
  }
  return 0;
}

// A reader that stops early, such as head, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 2));

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof StartupError)) throw error;
  console.error(`impliedrate: ${error.message}`);
  process.exit(error.exitCode);
}
