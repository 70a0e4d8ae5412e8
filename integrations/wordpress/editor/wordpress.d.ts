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
    onChange(value: Value): void;
  }
  export const Button: Component<{ variant: 'secondary'; onClick(): void; children: Children }>;
  export const PanelBody: Component<{ title: string; initialOpen: boolean; children: Children }>;
  export const RangeControl: Component<
    Control<number | undefined> & { value: number; min: number; max: number; step: number }
  >;
  export const SelectControl: Component<
    Control<string> & { value: string; options: { value: string; label: string }[] }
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
  }
  export interface Block {
    name: string;
    attributes: Record<string, unknown>;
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
  type Select = (store: 'core/block-editor') => { getBlockCount(clientId: string): number };
  export function useSelect<Value>(read: (select: Select) => Value, inputs: unknown[]): Value;
}

declare module '@wordpress/hooks' {
  export function addFilter<Value, More extends unknown[]>(hook: string, id: string, filter: (value: Value, ...more: More) => Value): void;
}

declare module '@wordpress/i18n' {
  export function __(text: string, domain: 'springwire'): string;
}
