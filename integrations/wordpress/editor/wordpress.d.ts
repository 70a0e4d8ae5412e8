// The parts of WordPress's packages that we use. The build takes them from the global `wp`.

declare module '@wordpress/element' {
  export interface Element {
    readonly type: unknown;
  }
  export type Children = Element | string | false | undefined | Children[];
  export type Component<Props> = (props: Props) => Element | null;

  export function createElement(type: unknown, props?: object, ...children: Children[]): Element;
  export namespace createElement.JSX {
    type Element = import('@wordpress/element').Element;
    interface ElementChildrenAttribute {
      children: unknown;
    }
    interface IntrinsicElements {
      p: { role?: string; style?: Record<string, string>; children?: Children };
    }
  }
  export const Fragment: Component<{ children: Children }>;
  export function useEffect(effect: () => void | (() => void), inputs: unknown[]): void;
  export function useRef<Value>(): { current?: Value };
  export function useState<Value>(initial: Value): [Value, (value: Value) => void];
}

declare module '@wordpress/components' {
  import type { Children, Component } from '@wordpress/element';

  interface Control<Value> {
    label: string;
    help?: string;
    __nextHasNoMarginBottom: boolean;
    __next40pxDefaultSize?: boolean;
    onChange(value: Value): void;
  }
  export const Button: Component<{ __next40pxDefaultSize: boolean; variant: 'secondary'; onClick(): void; children: Children }>;
  export const Fill: Component<{ name: string; children: Children }>;
  export const PanelBody: Component<{ title: string; initialOpen: boolean; children: Children }>;
  export const RangeControl: Component<
    Control<number | undefined> & { value: number; min: number; max: number; step: number }
  >;
  export const SelectControl: Component<
    Control<string> & { value: string; options: { value: string; label: string; disabled?: boolean }[] }
  >;
  export const TextControl: Component<
    Control<string> & { type: 'number'; value: string; placeholder: string; min: number }
  >;
  export const ToggleControl: Component<Control<boolean> & { checked: boolean }>;
}

declare module '@wordpress/block-editor' {
  import type { Children, Component } from '@wordpress/element';

  export const InspectorControls: Component<{ children: Children }>;
}

declare module '@wordpress/blocks' {
  export interface BlockType {
    attributes?: Record<string, object>;
    merge?: Merge;
  }
  export type Attributes = Record<string, unknown> & { springwire?: Record<string, unknown> };
  export type Merge = (first: Attributes, second: Attributes) => Attributes;
  export interface Block {
    name: string;
    clientId: string;
    attributes: Attributes;
    innerBlocks: Block[];
  }
  export function getBlockType(name: string): BlockType | undefined;
  export function hasBlockSupport(type: BlockType, feature: string, fallback: boolean): boolean;
}

declare module '@wordpress/compose' {
  import type { Component } from '@wordpress/element';

  type Wrapper<Props> = (inner: Component<Props>) => Component<Props>;
  export function createHigherOrderComponent<Props>(
    wrap: Wrapper<Props>,
    name: string,
  ): Wrapper<Props>;
}

declare module '@wordpress/data' {
  import type { Attributes, Block } from '@wordpress/blocks';

  type Select = (store: 'core/block-editor') => {
    getBlock(clientId: string): Block | null;
    getBlocksByClientId(clientIds: string[]): (Block | null)[];
    getBlockRootClientId(clientId: string): string | null;
    getMultiSelectedBlockClientIds(): string[];
    getSelectedBlock(): Block | null;
  };
  export const select: Select;
  export function subscribe(listener: () => void): () => void;
  export function dispatch(store: 'core/block-editor'): {
    updateBlockAttributes(clientIds: string[], byId: Record<string, Attributes>, isById: true): void;
    __unstableMarkLastChangeAsPersistent(): void;
    __unstableMarkNextChangeAsNotPersistent(): void;
  };
  export function dispatch(store: 'core/notices'): {
    createInfoNotice(message: string, options: { id: string; type: 'snackbar' }): void;
  };
  export function useSelect<Value>(read: (select: Select) => Value, inputs: unknown[]): Value;
}

declare module '@wordpress/hooks' {
  export function addFilter<Value, More extends unknown[]>(hook: string, id: string, filter: (value: Value, ...more: More) => Value): void;
}

declare module '@wordpress/i18n' {
  export function __(text: string, domain: 'springwire'): string;
}
