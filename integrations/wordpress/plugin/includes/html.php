<?php
/**
 * Finds tags in HTML, and adds to it. No byte that was there is changed.
 *
 * @package Springwire
 */

namespace Springwire;

defined( 'ABSPATH' ) || exit;

const TOKEN = '~<!--|<(/?)([a-z][^\s/>]*+)((?:[^>=]++|=\s*+(?:"[^"]*+"|\'[^\']*+\')?+)*+)>~i';

const VOID_ELEMENTS = array( 'area', 'base', 'br', 'col', 'embed', 'hr', 'img', 'input', 'link', 'meta', 'source', 'track', 'wbr' );

/** What looks like a tag inside these is text. */
const TEXT_ELEMENTS = array( 'iframe', 'script', 'style', 'textarea', 'title' );

/** @return \Generator<Tag> In the order of the text. */
function start_tags( string $html ): \Generator {
	$open   = array();
	$offset = 0;
	while ( preg_match( TOKEN, $html, $match, PREG_OFFSET_CAPTURE, $offset ) ) {
		list( $token, $start ) = $match[0];
		if ( '<!--' === $token ) {
			$offset = offset_of( $html, '-->', $start + 2 );
			continue;
		}
		$offset = $start + strlen( $token );
		$name   = strtolower( $match[2][0] );
		if ( '/' === $match[1][0] ) {
			$depths = array_keys( $open, $name, true );
			$open   = $depths ? array_slice( $open, 0, end( $depths ) ) : $open;
			continue;
		}
		yield new Tag( $name, $match[3][0], count( $open ), $start, $offset );
		if ( in_array( $name, TEXT_ELEMENTS, true ) ) {
			$offset = offset_of( $html, "</$name", $offset );
		}
		$closes_itself = '/>' === substr( $token, -2 ) && ( 'svg' === $name || in_array( 'svg', $open, true ) );
		if ( ! $closes_itself && ! in_array( $name, VOID_ELEMENTS, true ) ) {
			$open[] = $name;
		}
	}
}

/** Where some text next begins, or else the end. */
function offset_of( string $html, string $text, int $from ): int {
	$is_found = preg_match( '~' . preg_quote( $text, '~' ) . '~i', $html, $match, PREG_OFFSET_CAPTURE, $from );
	return $is_found ? $match[0][1] : strlen( $html );
}

function first_tag( string $html, callable $is_wanted ): ?Tag {
	foreach ( start_tags( $html ) as $tag ) {
		if ( $is_wanted( $tag ) ) {
			return $tag;
		}
	}
	return null;
}

/** @param array<int, string> $insertions The text to put in at each offset. */
function insert_all( string $html, array $insertions ): string {
	ksort( $insertions );
	$result = '';
	$copied = 0;
	foreach ( $insertions as $offset => $text ) {
		$result .= substr( $html, $copied, $offset - $copied ) . $text;
		$copied  = $offset;
	}
	return $result . substr( $html, $copied );
}
