// The Custom Elements Manifest, which editors, catalogues and the playground read.

function declarationOf(tag) {
  const about = ({ description, type, default: fallback }) => ({
    description,
    type: { text: type },
    default: fallback,
  });
  return {
    kind: 'class',
    name: tag.className,
    description: tag.description,
    customElement: true,
    tagName: tag.name,
    attributes: tag.attributes.map((each) => ({
      name: each.name,
      fieldName: each.property,
      ...about(each),
    })),
    members: [
      ...tag.attributes.map((each) => ({ kind: 'field', name: each.property, ...about(each) })),
      ...tag.fields.map((each) => ({
        kind: 'field',
        name: each.name,
        readonly: true,
        ...about(each),
      })),
      ...tag.methods.map(({ type, ...method }) => ({
        kind: 'method',
        ...method,
        return: { type: { text: type } },
      })),
    ],
    events: tag.events.map((event) => ({ ...event, type: { text: 'CustomEvent' } })),
    cssProperties: tag.variables,
    slots: [{ name: '', description: 'The content.' }],
  };
}

function modulesOf(tag) {
  const path = `dist/components/${tag.name}/element.js`;
  const declaration = { name: tag.className, module: path };
  return [
    {
      kind: 'javascript-module',
      path,
      declarations: [declarationOf(tag)],
      exports: [{ kind: 'js', name: tag.className, declaration }],
    },
    {
      kind: 'javascript-module',
      path: `dist/components/${tag.name}/define.js`,
      declarations: [],
      exports: [{ kind: 'custom-element-definition', name: tag.name, declaration }],
    },
  ];
}

export const customElements = (tags) => ({
  schemaVersion: '2.1.0',
  modules: tags.flatMap(modulesOf),
});
