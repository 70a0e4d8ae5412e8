<?php
/**
 * Puts springwire.auto.js in the head of the pages that use an effect.
 *
 * A classic theme prints its head before anyone knows what its templates, widgets and shortcodes
 * will show, and a script in the footer is too late for the first screen. So the head gets a
 * placeholder, and the finished page decides what becomes of it.
 *
 * @package Springwire
 */

namespace Springwire;

defined( 'ABSPATH' ) || exit;

final class Loader {

	private const HANDLE      = 'springwire';
	private const PLACEHOLDER = '<!--springwire-loader-->';

	private bool $is_buffering = false;

	private bool $has_named_folder = false;

	/** The loader's HTML, while the page may yet need it. */
	private string $pending = '';

	public function add_hooks(): void {
		add_action( 'init', array( $this, 'register' ), 0 );
		// Last, so that the buffers of caches and optimisers are around ours, and see the script.
		add_filter( 'template_include', array( $this, 'start_buffer' ), PHP_INT_MAX );
		// WordPress prints the head's scripts at 9.
		add_action( 'wp_head', array( $this, 'name_folder' ), 8 );
		add_action( 'wp_head', array( $this, 'keep_place' ), 10 );
	}

	public function register(): void {
		wp_register_script( self::HANDLE, plugins_url( 'springwire.auto.js', PLUGIN_FILE ), array(), BUILD, false );
	}

	/**
	 * An optimiser that merges scripts takes away the address by which the loader finds its files.
	 * It skips the filters of a script's tag, so this line is printed apart from that.
	 */
	public function name_folder(): void {
		// Without a buffer, it is now or never.
		if ( wp_script_is( self::HANDLE ) || ! $this->is_buffering ) {
			echo wp_kses( $this->take_folder_line(), array( 'meta' => array_fill_keys( array( 'name', 'content' ), true ) ) );
		}
	}

	/** Gives the line only once. */
	private function take_folder_line(): string {
		$was_named              = $this->has_named_folder;
		$this->has_named_folder = true;
		return $was_named ? '' : sprintf( '<meta name="springwire-base" content="%s">', esc_url( plugins_url( '', PLUGIN_FILE ) ) ) . "\n";
	}

	/**
	 * @param mixed $template The path of the template.
	 * @return mixed
	 */
	public function start_buffer( $template ) {
		$this->is_buffering = $this->is_buffering || ob_start( array( $this, 'finish_page' ) );
		return $template;
	}

	public function keep_place(): void {
		if ( $this->pending || wp_script_is( self::HANDLE, 'done' ) ) {
			return;
		}
		if ( ! $this->is_buffering ) {
			// A plugin is printing the page without a template, so the footer has to do.
			add_filter( 'the_content', array( $this, 'enqueue_if_used' ), PHP_INT_MAX );
			return;
		}
		// Nothing can be printed or captured once the buffer is being finished.
		ob_start();
		wp_scripts()->do_item( self::HANDLE );
		$this->pending = (string) ob_get_clean();
		echo self::PLACEHOLDER;
	}

	/**
	 * @param mixed $html A post's content.
	 * @return mixed
	 */
	public function enqueue_if_used( $html ) {
		if ( is_string( $html ) && uses_effect( $html ) ) {
			wp_enqueue_script( self::HANDLE );
		}
		return $html;
	}

	/** Gets the whole page, or each part of it if a theme flushes early. */
	public function finish_page( string $html ): string {
		if ( ! $this->pending ) {
			return $html;
		}
		$place  = strpos( $html, self::PLACEHOLDER );
		$script = '';
		// If a shortcode has asked for it, it is in the footer, and moves up unless it has been changed.
		$is_free = ! wp_script_is( self::HANDLE, 'done' ) || false !== strpos( $html, $this->pending );
		if ( $is_free && uses_effect( $html ) ) {
			$html          = str_replace( $this->pending, '', $html );
			$script        = $this->pending;
			$this->pending = '';
		}
		if ( false !== $place ) {
			$folder = $script || wp_script_is( self::HANDLE ) ? $this->take_folder_line() : '';
			return substr_replace( $html, $folder . $script, $place, strlen( self::PLACEHOLDER ) );
		}
		return $script ? insert_all( $html, array( first_tag( $html, __NAMESPACE__ . '\has_effect' )->start => $script ) ) : $html;
	}
}
