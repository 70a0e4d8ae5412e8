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
		if ( ( 0 === $tag->depth || has_effect( $tag ) ) && ! is_off( $tag ) ) {
			// In first place it wins over one that the comment brings.
			$insertions[ $tag->after_name() ] = ' data-springwire="off"';
		}
	}
	return insert_all( $html, $insertions );
}
