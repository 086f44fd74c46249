import { readFileSync } from 'node:fs';
import { McpServer, type StandardSchemaWithJSON } from '@modelcontextprotocol/server';
import * as z from 'zod/mini';
import { LIMITS } from '../limits.js';
import { packageFile } from '../paths.js';
import { type Calculator, call } from './call.js';
import { inputSchemaOf, type JsonSchema } from './parameters.js';
import { TOOLS } from './tools.js';

const INSTRUCTIONS =
  'A calculator for what a deal earns or costs. Pass the figures as they were stated, and leave out the one that is wanted and all that was not said. Check the deal that the reply says back, and pass on its assumptions. In structuredContent, `answer` is the figure wanted, rates are fractions, and a term is in years. If `sure` is false, the words may have been misread: see `alternatives`, or call a typed tool.';
const READ_ONLY = { readOnlyHint: true, openWorldHint: false };
/** The most flows, each with a date, and room for one too many to be refused in the calculator's own words. */
const MOST_ELEMENTS = 2 * LIMITS.flows + 1_000;

const packageSchema = z.object({ name: z.string(), version: z.string() });
const identity = packageSchema.parse(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')));
const argumentsSchema = z.record(z.string(), z.unknown());
const slackSchema = z.object({ slack: z.object({ user_id: z.string().check(z.maxLength(100)) }) });

/** Lists a schema, but leaves the checking to `call`, whose refusals are Problems that say what to change. */
function listedAs(schema: JsonSchema): StandardSchemaWithJSON<Record<string, unknown>> {
  return {
    '~standard': { ...argumentsSchema['~standard'], jsonSchema: { input: () => schema, output: () => schema } },
  };
}

/** Made once, because over HTTP every request has a server of its own. */
const LISTED = TOOLS.map((tool) => ({ tool, inputSchema: listedAs(inputSchemaOf(tool.parameters)) }));

/** Slack says who is asking. Calls that name nobody share one person's limits. */
function personOf(meta: unknown): string {
  return slackSchema.safeParse(meta).data?.slack.user_id ?? 'assistant';
}

export function createServer(calculator: Calculator): McpServer {
  const server = new McpServer(identity, {
    instructions: INSTRUCTIONS,
    capabilities: { tools: { listChanged: false } },
    maxToolInputElements: MOST_ELEMENTS,
    // The SDK's diagnostics can quote a request.
    logger: {},
  });
  for (const { tool, inputSchema } of LISTED) {
    const { name, title, description } = tool;
    server.registerTool(name, { title, description, inputSchema, annotations: READ_ONLY }, (sent, { mcpReq }) =>
      call(tool, sent, personOf(mcpReq._meta), calculator),
    );
  }
  return server;
}
