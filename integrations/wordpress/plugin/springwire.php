<?php
/**
 * Plugin Name:       Springwire
 * Description:       Gives any block an entrance, a text reveal, a counter or parallax, from a Motion panel in its settings.
 * Version:           0.0.0
 * Requires at least: 6.1
 * Tested up to:      7.1
 * Requires PHP:      7.4
 * Author:            Springwire contributors
 * License:           MIT
 * Text Domain:       springwire
 * Domain Path:       /languages
 *
 * @package Springwire
 */

namespace Springwire;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;

// The build writes this one from the tags' option tables.
require_once __DIR__ . '/includes/catalogue.php';
require_once __DIR__ . '/includes/class-tag.php';
require_once __DIR__ . '/includes/html.php';
require_once __DIR__ . '/includes/settings.php';
require_once __DIR__ . '/includes/frames.php';
require_once __DIR__ . '/includes/blocks.php';
require_once __DIR__ . '/includes/detection.php';
require_once __DIR__ . '/includes/comments.php';
require_once __DIR__ . '/includes/class-loader.php';
require_once __DIR__ . '/includes/editor.php';

add_filter( 'register_block_type_args', __NAMESPACE__ . '\register_attribute' );
add_filter( 'render_block', __NAMESPACE__ . '\queue_effects', 10, 2 );
add_filter( 'comment_text', __NAMESPACE__ . '\switch_off_comment', PHP_INT_MAX );
add_action( 'init', __NAMESPACE__ . '\load_translations' );
// Early, because a block that registers before our script runs would lack the attribute.
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_editor', 0 );

( new Loader() )->add_hooks();
