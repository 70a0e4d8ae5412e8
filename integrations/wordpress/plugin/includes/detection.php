<?php
/**
 * Tells whether HTML uses an effect, by the rules of the loader.
 *
 * @package Springwire
 */

namespace Springwire;

defined( 'ABSPATH' ) || exit;

/** Classes such as `sw-delay-100` only set options. */
const EFFECT_CLASS = '/^sw-(?:reveal(?:-.+)?|words|lines|letters|count|hover-(?:lift|grow|tilt|magnetic)|parallax(?:--?[\d.]+)?)$/';

function uses_effect( string $html ): bool {
	// Most pages have none of these words, and need no closer look.
	if ( 0 === preg_match( '/sw-|data-motion|' . implode( '|', TAG_NAMES ) . '/i', $html ) ) {
		return false;
	}
	$off_depth = PHP_INT_MAX;
	foreach ( start_tags( $html ) as $tag ) {
		if ( $tag->depth <= $off_depth ) {
			$off_depth = is_off( $tag ) ? $tag->depth : PHP_INT_MAX;
		}
		// The switch does not stop a tag, so those in comments are also disabled.
		$is_running_tag = is_our_tag( $tag ) && '' !== $tag->attribute( 'disabled' );
		if ( $is_running_tag || ( PHP_INT_MAX === $off_depth && has_effect( $tag ) ) ) {
			return true;
		}
	}
	return false;
}

function is_off( Tag $tag ): bool {
	return 'off' === strtolower( $tag->attribute( 'data-springwire' ) ?? '' );
}

function is_our_tag( Tag $tag ): bool {
	return in_array( $tag->name, TAG_NAMES, true );
}

function has_effect( Tag $tag ): bool {
	foreach ( $tag->attributes() as $name => $value ) {
		if ( 'false' !== $value && 0 === strpos( (string) $name, 'data-' ) && isset( OPTION_NAMES[ substr( $name, 5 ) ] ) ) {
			return true;
		}
	}
	return is_our_tag( $tag )
		// Other libraries use `data-motion` too, but never for an object.
		|| false !== strpos( $tag->attribute( 'data-motion' ) ?? '', '{' )
		|| 0 === strpos( $tag->attribute( 'command' ) ?? '', '--sw-' )
		|| preg_grep( EFFECT_CLASS, $tag->classes() );
}
