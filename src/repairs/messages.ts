// What an editor shows for each suggestion, by the rule that offers it.

const FORMAT_TEXT_MESSAGES = {
  doublePercent: 'Write "%%" for a percent sign.',
  changeConversion: 'Use "{{conversion}}".',
};

export const SYNTAX_REPAIRS = {
  roundFirst: 'Round the argument with toFixed({{digits}}) and print it with "%s".',
  ...FORMAT_TEXT_MESSAGES,
};

export const TYPE_REPAIRS = {
  changeConversion: FORMAT_TEXT_MESSAGES.changeConversion,
  callFunction: "Call the function, and print its result.",
};

export const COUNT_REPAIRS = {
  addConversion: 'Add "{{conversion}}" to the format.',
  moveToFront: "Move it in front of the message, where the logger takes fields and errors.",
  useName: 'Use "{{key}}".',
  doublePercent: FORMAT_TEXT_MESSAGES.doublePercent,
};

export const DYNAMIC_REPAIRS = {
  moveBehind: 'Pass the text as an argument for "%s".',
};

export const TEMPLATE_REPAIRS = {
  useTemplate: "Use a template literal.",
};

export const TERMINATOR_REPAIRS = {
  addTerminator: "Add a NUL at the end.",
};

export const GUARD_REPAIRS = {
  exactGuard: "Compare the index of the first NUL with the last index.",
};

export const LENGTH_REPAIRS = {
  countBytes: "Use `{{code}}`.",
  addRoom: "Add 1 for the NUL.",
};
