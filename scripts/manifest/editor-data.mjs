// VS Code's custom data, for completion and hover text in HTML and CSS.

const markdown = (value) => ({ kind: 'markdown', value });

const attributeData = ({ name, description, default: fallback, keywords, type }) => ({
  name,
  description: markdown(fallback ? `${description} Default: \`${fallback}\`.` : description),
  // `v` is the set of an attribute that stands without a value.
  ...(type === 'boolean' && { valueSet: 'v' }),
  ...(keywords.length && { values: keywords.map((word) => ({ name: word })) }),
});

export const htmlData = (tags) => ({
  version: 1.1,
  tags: tags.map(({ name, description, attributes }) => ({
    name,
    description: markdown(description),
    attributes: attributes.map(attributeData),
  })),
  globalAttributes: tags
    .filter(({ bare }) => bare)
    .map(({ name, description }) => ({
      name: `data-${name}`,
      description: markdown(`${description} Takes the attributes of \`<${name}>\` as pairs.`),
    })),
});

export const cssData = (tags) => ({
  version: 1.1,
  properties: tags.flatMap((tag) =>
    tag.variables.map(({ name, description }) => ({
      name,
      description: markdown(`\`<${tag.name}>\`: ${description}`),
    })),
  ),
});
