<?php
/**
 * Loads the Motion panel.
 *
 * @package Springwire
 */

namespace Springwire;

defined( 'ABSPATH' ) || exit;

function load_translations(): void {
	load_plugin_textdomain( 'springwire', false, dirname( plugin_basename( PLUGIN_FILE ) ) . '/languages' );
}

function enqueue_editor(): void {
	$handle = 'springwire-editor';
	$player = add_query_arg( 'ver', BUILD, plugins_url( 'player.js', PLUGIN_FILE ) );
	wp_enqueue_script( $handle, plugins_url( 'editor.js', PLUGIN_FILE ), EDITOR_DEPENDENCIES, BUILD, false );
	wp_add_inline_script( $handle, 'window.springwirePlayerUrl = ' . wp_json_encode( $player, JSON_HEX_TAG ) . ';', 'before' );
	wp_set_script_translations( $handle, 'springwire', plugin_dir_path( PLUGIN_FILE ) . 'languages' );
}
