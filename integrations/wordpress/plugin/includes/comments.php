<?php
/**
 * Keeps effects out of comments.
 *
 * @package Springwire
 */

namespace Springwire;

defined( 'ABSPATH' ) || exit;

/**
 * Marks the comment's own elements, as a wrapper would upset the theme's styles. An element with an
 * effect is marked wherever it is, because a browser may move it out of a badly nested parent.
 *
 * @param mixed $html The comment's text.
 * @return mixed
 */
function switch_off_comment( $html ) {
	if ( ! is_string( $html ) ) {
		return $html;
	}
	$insertions = array();
	foreach ( start_tags( $html ) as $tag ) {
		if ( 0 === $tag->depth || has_effect( $tag ) ) {
			// In first place they win over any that the comment brings.
			$insertions[ $tag->after_name() ] = ( is_our_tag( $tag ) ? ' disabled' : '' ) . ( is_off( $tag ) ? '' : ' data-springwire="off"' );
		}
	}
	return insert_all( $html, $insertions );
}
