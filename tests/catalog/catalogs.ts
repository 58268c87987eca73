export const PLURAL_RULES = {
  japanese: "nplurals=1; plural=0;",
  german: "nplurals=2; plural=(n != 1);",
  french: "nplurals=2; plural=n>1;",
  czech: "nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;",
  russian: "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;",
  arabic: "nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;",
};

export function header(pluralRule = PLURAL_RULES.german, charset = "UTF-8"): string {
  return `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${pluralRule}\\n"\n\n`;
}

export function entry(source: string, translation: string, flags = "c-format"): string {
  return `#, ${flags}\nmsgid "${source}"\nmsgstr "${translation}"\n\n`;
}

export function pluralEntry(source: string, forms: readonly string[], flags = "c-format"): string {
  const translations = forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join("");
  return `#, ${flags}\nmsgid "one"\nmsgid_plural "${source}"\n${translations}\n`;
}
