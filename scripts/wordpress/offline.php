<?php
/**
 * A must-use plugin for the trial site: neither it nor its pages contact anyone.
 *
 * @package Springwire
 */

add_filter( 'pre_wp_mail', '__return_false' );
add_filter( 'pre_http_request', fn() => new WP_Error( 'offline', 'This site contacts nobody.' ) );
add_filter( 'should_load_remote_block_patterns', '__return_false' );
add_filter( 'pre_option_show_avatars', '__return_zero' );
add_filter( 'emoji_svg_url', '__return_false' );
remove_action( 'wp_head', 'print_emoji_detection_script', 7 );

// A check for updates that fails would fill the log with warnings.
foreach ( array( 'core', 'plugins', 'themes' ) as $kind ) {
	remove_action( 'admin_init', "_maybe_update_$kind" );
}

if ( 'cli' !== PHP_SAPI ) {
	header( "Content-Security-Policy: default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:" );
}
