// A config with no `files` also runs its JavaScript rules on catalogs. None of their listeners matches a node there,
// but some rules look around as they start, and one that throws ends the whole lint.

export const SCRIPT_OPTIONS = { parserOptions: {} };

/** typescript-eslint's typed rules refuse to start without a program, and some read its options. */
function emptyParserServices(): object {
  const program = {
    getTypeChecker: () => ({}),
    getCompilerOptions: () => ({ strict: true }),
    getSourceFile: () => undefined,
  };
  return { program, esTreeNodeToTSNodeMap: new WeakMap(), tsNodeToESTreeNodeMap: new WeakMap() };
}

/** Gives the source of a catalog the answers of an empty script. It gets no `scopeManager`, which marks a real one. */
export function withScriptStandIns<SourceCode extends object>(sourceCode: SourceCode): SourceCode {
  const scope = {
    type: "global",
    upper: null,
    set: new Map(),
    variables: [],
    references: [],
    through: [],
    childScopes: [],
  };
  return Object.assign(sourceCode, {
    getAllComments: () => [],
    getScope: () => scope,
    parserServices: emptyParserServices(),
  });
}
