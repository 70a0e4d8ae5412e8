<?php
/**
 * Turns a block's settings into the `data-*` form as it renders.
 *
 * @package Springwire
 */

namespace Springwire;

defined( 'ABSPATH' ) || exit;

const UNSEEN_ELEMENTS = array( 'br', 'link', 'meta', 'noscript', 'script', 'style', 'template' );

/** WordPress puts these around the inner blocks only as it renders. */
const RENDERED_HOLDERS = array(
	'core/group'      => 'wp-block-group__inner-container',
	'core/navigation' => 'wp-block-navigation__container',
	'core/query'      => 'wp-block-post-template',
);

/** A post template is rendered again under this name, settings and all, for each post in its list. */
const EACH_POST = 'core/null';

/** Without this, the editor's previews of dynamic blocks are refused for an unknown attribute. */
function register_attribute( array $block_type ): array {
	$supports = (array) ( $block_type['supports'] ?? array() );
	if ( $supports['customClassName'] ?? true ) {
		$block_type['attributes']              = (array) ( $block_type['attributes'] ?? array() );
		$block_type['attributes'][ ATTRIBUTE ] = array( 'type' => 'object' );
	}
	return $block_type;
}

/**
 * The filter for one kind of block runs after `render_block`, and may still add wrappers.
 *
 * @param mixed $html  Another plugin's filter may have given anything.
 * @param mixed $block The parsed block.
 * @return mixed
 */
function queue_effects( $html, $block ) {
	if ( is_array( $block ) && effects_of( $block ) && EACH_POST !== $block['blockName'] ) {
		add_filter( "render_block_{$block['blockName']}", __NAMESPACE__ . '\add_effects', PHP_INT_MAX, 2 );
	}
	return $html;
}

/**
 * @param mixed $html The rendered block.
 * @return mixed
 */
function add_effects( $html, array $block ) {
	if ( ! is_string( $html ) || is_one_comment( $html, $block ) ) {
		return $html;
	}
	foreach ( effects_of( $block ) as $tag_name => $options ) {
		$framed = 'parallax-layer' === $tag_name ? frame_picture( $html, $block['blockName'], $options ) : null;
		if ( null !== $framed ) {
			$html = $framed;
			continue;
		}
		$is_staggered = 'reveal-on-view' === $tag_name && false !== ( $options['stagger'] ?? false );
		$holder       = $is_staggered ? inner_blocks_holder( $html, $block ) : null;
		$insertions   = array();
		foreach ( $holder ? array( $holder ) : outer_elements( $html ) as $tag ) {
			if ( null === $tag->attribute( "data-$tag_name" ) ) {
				$insertions[ $tag->after_attributes() ] = data_attribute( $tag_name, $options );
			}
		}
		$html = insert_all( $html, $insertions );
	}
	return $html;
}

/** A comment template is rendered again under its own name, settings and all, for each comment in its list. */
function is_one_comment( string $html, array $block ): bool {
	return 'core/comment-template' === $block['blockName']
		&& ! first_tag( $html, fn( Tag $tag ): bool => 0 === $tag->depth && $tag->has_class( 'wp-block-comment-template' ) );
}

/** @return \Generator<Tag> Most blocks have one. */
function outer_elements( string $html ): \Generator {
	foreach ( start_tags( $html ) as $tag ) {
		if ( 0 === $tag->depth && ! in_array( $tag->name, UNSEEN_ELEMENTS, true ) ) {
			yield $tag;
		}
	}
}

/** The element that holds the inner blocks, unless that is the outer one. */
function inner_blocks_holder( string $html, array $block ): ?Tag {
	$class = RENDERED_HOLDERS[ $block['blockName'] ] ?? null;
	if ( $class ) {
		// Deeper in a group, it would be that of another group.
		$is_group = 'core/group' === $block['blockName'];
		return first_tag( $html, fn( Tag $tag ): bool => ( ! $is_group || 1 === $tag->depth ) && $tag->has_class( $class ) );
	}
	$saved = saved_holder( $block['innerContent'] ?? array() );
	if ( ! $saved || 0 === $saved->depth ) {
		return null;
	}
	return first_tag(
		$html,
		fn( Tag $tag ): bool => $tag->depth >= $saved->depth && $tag->name === $saved->name && ! array_diff( $saved->classes(), $tag->classes() )
	);
}

/** @param array<string|null> $chunks The saved HTML, with null for each inner block. */
function saved_holder( array $chunks ): ?Tag {
	$first_inner = array_search( null, $chunks, true );
	if ( ! $first_inner ) {
		return null;
	}
	$path = array();
	foreach ( start_tags( implode( '', array_slice( $chunks, 0, $first_inner ) ) . '<inner-block>' ) as $tag ) {
		$path = array( ...array_slice( $path, 0, $tag->depth ), $tag );
	}
	return $path[ count( $path ) - 2 ] ?? null;
}
