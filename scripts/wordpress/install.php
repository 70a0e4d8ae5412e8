<?php
/**
 * Installs the trial site, and then the plugin from its zip, as the upload page does.
 * `$input` comes from site.mjs.
 *
 * @package Springwire
 */

require_once ABSPATH . 'wp-admin/includes/upgrade.php';
require_once ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';

$admin  = wp_install( 'Springwire', 'admin', 'admin@example.invalid', false, '', $input['password'] );
$author = wp_insert_user(
	array(
		'user_login' => 'author',
		'user_pass'  => $input['password'],
		'role'       => 'author',
	)
);
switch_theme( $input['theme'] );

// The welcome guide's pictures are on another site.
$no_guide = array_fill_keys( array( 'welcomeGuide', 'welcomeGuideStyles', 'welcomeGuidePage', 'welcomeGuideTemplate', 'enableChoosePatternModal' ), false );
foreach ( array( $admin['user_id'], $author ) as $user ) {
	update_user_meta( $user, 'wp_persisted_preferences', array_fill_keys( array( 'core', 'core/edit-post', 'core/edit-site', 'core/edit-widgets' ), $no_guide ) );
}

remove_all_actions( 'upgrader_process_complete' );
$upgrader = new Plugin_Upgrader( new Automatic_Upgrader_Skin() );
if ( true !== $upgrader->install( $input['zip'] ) || null !== activate_plugin( $upgrader->plugin_info() ) ) {
	throw new Exception( 'The plugin did not install: ' . implode( ' ', $upgrader->skin->get_upgrade_messages() ) );
}
