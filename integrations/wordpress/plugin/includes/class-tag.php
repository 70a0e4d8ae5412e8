<?php
/**
 * One start tag in a piece of HTML. WordPress has its own reader only from 6.2.
 *
 * @package Springwire
 */

namespace Springwire;

defined( 'ABSPATH' ) || exit;

final class Tag {

	private const ATTRIBUTE = '~([^\s/=]++)(?:\s*+=\s*+(?|"([^"]*+)"|\'([^\']*+)\'|(\S*+)))?~';

	/** In lower case. */
	public string $name;

	/** How many elements are open around it. */
	public int $depth;

	/** The offset of its `<`. */
	public int $start;

	/** The offset just after its `>`. */
	public int $end;

	private string $attribute_text;

	/** @var array<string, string>|null */
	private ?array $attributes = null;

	public function __construct( string $name, string $attribute_text, int $depth, int $start, int $end ) {
		$this->name           = $name;
		$this->attribute_text = $attribute_text;
		$this->depth          = $depth;
		$this->start          = $start;
		$this->end            = $end;
	}

	/** @return array<string, string> Of two with one name, the first counts, as in a browser. */
	public function attributes(): array {
		if ( null === $this->attributes ) {
			$this->attributes = array();
			preg_match_all( self::ATTRIBUTE, $this->attribute_text, $matches, PREG_SET_ORDER );
			foreach ( $matches as $match ) {
				$this->attributes[ strtolower( $match[1] ) ] ??= html_entity_decode( $match[2] ?? '', ENT_QUOTES | ENT_HTML5, 'UTF-8' );
			}
		}
		return $this->attributes;
	}

	public function attribute( string $name ): ?string {
		return $this->attributes()[ $name ] ?? null;
	}

	/** @return string[] */
	public function classes(): array {
		return preg_split( '/\s+/', $this->attribute( 'class' ) ?? '', -1, PREG_SPLIT_NO_EMPTY );
	}

	public function has_class( string $name ): bool {
		return in_array( $name, $this->classes(), true );
	}

	/** The offset before its first attribute. */
	public function after_name(): int {
		return $this->start + 1 + strlen( $this->name );
	}

	/** The offset after its last attribute. */
	public function after_attributes(): int {
		return $this->after_name() + strlen( preg_replace( '~(?:^|(?<=["\'])|\s+)/$~', '', $this->attribute_text ) );
	}
}
