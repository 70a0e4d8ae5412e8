<?php
/**
 * Puts a picture in a frame that stays still, for its parallax.
 *
 * @package Springwire
 */

namespace Springwire;

defined( 'ABSPATH' ) || exit;

const COVER_PICTURES = array( 'wp-block-cover__image-background', 'wp-block-cover__video-background' );

/** Gives null for a block that is to move as a whole. */
function frame_picture( string $html, ?string $block_name, array $options ): ?string {
	if ( 'core/cover' === $block_name ) {
		return frame_cover( $html, $options );
	}
	return 'core/image' === $block_name && true === ( $options['cover'] ?? null ) ? frame_image( $html, $options ) : null;
}

/** The picture's class gives the frame the picture's place and duotone. */
function frame_cover( string $html, array $options ): string {
	$picture = first_tag( $html, fn( Tag $tag ): bool => 1 === $tag->depth && array_intersect( COVER_PICTURES, $tag->classes() ) );
	return $picture ? put_in_frame( $html, $picture, 'div', sprintf( 'class="%s"', COVER_PICTURES[0] ), $options ) : $html;
}

/** The caption and the link stay outside. The frame takes the picture's corners and shadow, which it would cut off. */
function frame_image( string $html, array $options ): string {
	$picture = first_tag( $html, fn( Tag $tag ): bool => 'img' === $tag->name );
	if ( ! $picture ) {
		return $html;
	}
	$outline = preg_grep( '/^\s*(border-[a-z-]*radius|box-shadow)\s*:/', explode( ';', $picture->attribute( 'style' ) ?? '' ) );
	wp_enqueue_style( 'springwire-frame', plugins_url( 'frame.css', PLUGIN_FILE ), array(), BUILD );
	return put_in_frame( $html, $picture, 'span', sprintf( 'class="springwire-frame" style="%s"', esc_attr( implode( ';', $outline ) ) ), $options );
}

/** @param string $attributes Those of the frame, escaped. */
function put_in_frame( string $html, Tag $picture, string $name, string $attributes, array $options ): string {
	if ( null !== $picture->attribute( 'data-parallax-layer' ) ) {
		return $html;
	}
	$end_tag = "</$picture->name>";
	$end     = 'img' === $picture->name ? $picture->end : offset_of( $html, $end_tag, $picture->end ) + strlen( $end_tag );
	$effect  = data_attribute( 'parallax-layer', array( 'cover' => true ) + $options );
	return insert_all(
		$html,
		array(
			$picture->start => "<$name $attributes data-sw-frame$effect>",
			$end            => "</$name>",
		)
	);
}
