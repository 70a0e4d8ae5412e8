// An ESLint rule: the members of what may be a form or a document are read through `native`.
const SHADOWABLE = new Set([
  'EventTarget',
  'Node',
  'ParentNode',
  'ChildNode',
  'Element',
  'HTMLElement',
  'HTMLFormElement',
  'Document',
]);

const SAFE_CALLS = ['native', 'pageOf'];

const isShadowable = (type) =>
  type.isUnionOrIntersection()
    ? type.types.some(isShadowable)
    : SHADOWABLE.has((type.getConstraint() ?? type).getSymbol()?.name);

const unwrap = (node) =>
  /^TS(As|NonNull)Expression$/.test(node.type) ? unwrap(node.expression) : node;

export const nativeMembers = {
  meta: {
    type: 'problem',
    fixable: 'code',
    messages: { shadowable: 'Markup can shadow this member. Read it through native().' },
  },
  create(context) {
    const { sourceCode } = context;
    const typeOf = (node) => sourceCode.parserServices.getTypeAtLocation(node);
    // A cast to a plain object reads a member of our own.
    const mayBeShadowed = (node) =>
      [node, unwrap(node)].map(typeOf).some(isShadowable) &&
      typeOf(node).getNonNullableType().getProperty('addEventListener');

    function check(node) {
      if (!node || SAFE_CALLS.includes(unwrap(node).callee?.name) || !mayBeShadowed(node)) return;
      context.report({
        node,
        messageId: 'shadowable',
        fix: (fixer) => fixer.replaceText(node, `native(${sourceCode.getText(node)})`),
      });
    }

    return {
      MemberExpression: ({ object }) => check(object),
      ObjectPattern(pattern) {
        if (pattern.parent.type === 'VariableDeclarator' && pattern.parent.init)
          check(pattern.parent.init);
        else if (isShadowable(typeOf(pattern)))
          context.report({ node: pattern, messageId: 'shadowable' });
      },
    };
  },
};
