<?php
/**
 * Reads the block attribute `springwire`, which anyone who can write a post may have typed.
 *
 * @package Springwire
 */

namespace Springwire;

defined( 'ABSPATH' ) || exit;

const ATTRIBUTE = 'springwire';

/** @return array<string, array<string, mixed>> For each of our tags, the options that it takes. */
function effects_of( array $block ): array {
	$stored  = is_array( $block['attrs'] ?? null ) ? $block['attrs'][ ATTRIBUTE ] ?? null : null;
	$effects = array();
	foreach ( is_array( $stored ) ? array_intersect_key( $stored, OPTION_NAMES ) : array() as $tag_name => $options ) {
		// WordPress saves `{}` as `[]`, but a list with entries is a mistake.
		if ( is_array( $options ) && ! array_key_exists( 0, $options ) ) {
			$known                = array_intersect_key( $options, array_flip( OPTION_NAMES[ $tag_name ] ) );
			$effects[ $tag_name ] = array_filter( $known, __NAMESPACE__ . '\is_option_value' );
		}
	}
	return $effects;
}

/** @param mixed $value */
function is_option_value( $value ): bool {
	$is_list = is_array( $value ) && array_values( $value ) === $value;
	foreach ( $is_list ? $value : array( $value ) as $entry ) {
		if ( ! is_scalar( $entry ) || ( is_float( $entry ) && ! is_finite( $entry ) ) ) {
			return false;
		}
	}
	return true;
}

/** The `data-*` form of an effect, with a space before it. */
function data_attribute( string $tag_name, array $options ): string {
	// With no `<`, `>` or `[` left, the filters that come later find no tag or shortcode in it.
	$json  = wp_json_encode( (object) $options, JSON_HEX_TAG | JSON_HEX_AMP | JSON_HEX_APOS | JSON_HEX_QUOT );
	$value = strtr(
		esc_attr( (string) $json ),
		array(
			'[' => '&#091;',
			']' => '&#093;',
		)
	);
	return sprintf( ' data-%s="%s"', $tag_name, $value );
}
