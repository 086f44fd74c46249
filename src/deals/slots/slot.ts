import type * as z from 'zod/mini';
import type { Formatter, Style } from '../../report/format.js';

export type TypeName =
  | 'amount'
  | 'gain'
  | 'number'
  | 'percent'
  | 'yearly percent'
  | 'percentage points'
  | 'portion'
  | 'multiple'
  | 'rate'
  | 'term'
  | 'days'
  | 'count'
  | 'date'
  | 'spacing'
  | 'compounding'
  | 'changes'
  | 'runs'
  | 'choice'
  | 'own';

export interface Choice<Value = unknown> {
  value: Value;
  /** What stands for it in exact text. */
  words: string;
  label: string;
}

export interface SlotType<Value> {
  /** The readers know how to find a value of each name. An `own` value is written and read with its kind's head. */
  name: TypeName;
  schema: z.ZodMiniType<Value>;
  /** Units and signs, for a program that fills the slot. A type that tools write in their own way has its unit there. */
  unit?: string;
  choices?: Choice<Value>[];
  /** As exact text, with every digit. Undefined for a value that goes without saying. */
  write(value: Value, style: Style): string | undefined;
  /** For a person. */
  show(value: Value, format: Formatter): string | undefined;
}

/** One thing that can be said of a deal. Its key among its kind's slots is its id. */
export interface Slot<Value = unknown> {
  type: SlotType<Value>;
  label: string;
  /** In a list of inputs and in a sentence, if the label is too long. */
  short?: string;
  /** Goes before the value in exact text. Old messages hold these, so they never change. */
  word?: string;
  /** Other labels that people give it, in lower case. */
  synonyms?: readonly string[];
  /** A value with no label can fill it, as one can fill any slot that has no `word`. */
  isLabelOptional?: boolean;
  /** People put its label on either side of the value, so between two values the label settles nothing. */
  isLabelLoose?: boolean;
  /** At the start of a text, its label is as likely to ask for it as to give it. */
  isOftenAsked?: boolean;
  /** For a value that recurs: the slot that takes its "a month". */
  rhythm?: string;
  hint?: string;
  /** For a program that fills the slot, where the form's label and hint would mislead it or say too little. */
  meaning?: string;
  placeholder?: string;
  /** How to ask for it, when it is one of the values of which one may be left out. */
  prompt?: string;
  /** The form field that holds it, if not one of its own. */
  field?: string;
  /** Only in the kind's longer form. */
  isRare?: boolean;
  isRequired?: true;
  /** Read only so that the kind can say why it has no use for it. No tool offers it. */
  isRefused?: boolean;
}

export type Slots = Record<string, Slot>;

type ValueOf<Each> = Each extends { type: SlotType<infer Value> } ? Value : never;

export type Filled<All extends Slots> = {
  -readonly [Id in keyof All as All[Id] extends { isRequired: true } ? Id : never]: ValueOf<All[Id]>;
} & {
  -readonly [Id in keyof All as All[Id] extends { isRequired: true } ? never : Id]?: ValueOf<All[Id]> | undefined;
};

export type DealOf<Id extends string, All extends Slots> = { kind: Id } & Filled<All>;

export function nameOf(slot: Slot): string {
  return (slot.short ?? slot.label).replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}

const checked = new WeakMap<object, SlotType<unknown>>();

/** The reader puts one value into many deals, so a value that has passed is not checked again. */
export function isOfType(type: SlotType<unknown>, value: unknown): boolean {
  if (typeof value !== 'object' || value === null)
    return type.choices?.some((choice) => choice.value === value) || type.schema.safeParse(value).success;
  if (checked.get(value) !== type && type.schema.safeParse(value).success) checked.set(value, type);
  return checked.get(value) === type;
}
