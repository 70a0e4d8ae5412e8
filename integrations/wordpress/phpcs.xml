<?xml version="1.0"?>
<ruleset name="Springwire">
	<description>Likely mistakes, and WordPress's layout as far as PHP_CodeSniffer's own sniffs know it.</description>
	<arg name="extensions" value="php"/>
	<arg name="tab-width" value="4"/>
	<rule ref="Generic.Arrays.DisallowShortArraySyntax"/>
	<rule ref="Generic.CodeAnalysis"/>
	<rule ref="Generic.ControlStructures.InlineControlStructure"/>
	<rule ref="Generic.Files.ByteOrderMark"/>
	<rule ref="Generic.Files.EndFileNewline"/>
	<rule ref="Generic.Files.OneObjectStructurePerFile"/>
	<rule ref="Generic.Formatting.MultipleStatementAlignment"/>
	<rule ref="Generic.Functions.OpeningFunctionBraceKernighanRitchie"/>
	<rule ref="Generic.Metrics"/>
	<rule ref="Generic.NamingConventions.UpperCaseConstantName"/>
	<rule ref="Generic.PHP.BacktickOperator"/>
	<rule ref="Generic.PHP.DeprecatedFunctions"/>
	<rule ref="Generic.PHP.DisallowShortOpenTag"/>
	<rule ref="Generic.PHP.NoSilencedErrors"/>
	<rule ref="Generic.WhiteSpace.DisallowSpaceIndent"/>
	<rule ref="Generic.WhiteSpace.ScopeIndent">
		<properties>
			<property name="tabIndent" value="true"/>
		</properties>
	</rule>
	<rule ref="PSR2.Files.ClosingTag"/>
	<rule ref="Squiz.PHP.Eval"/>
	<rule ref="Squiz.PHP.NonExecutableCode"/>
	<rule ref="Squiz.Scope.MethodScope"/>
	<rule ref="Squiz.WhiteSpace.SuperfluousWhitespace"/>
	<!-- The plugin runs on PHP 7.4, but is tested on a later one. -->
	<rule ref="Generic.PHP.ForbiddenFunctions">
		<properties>
			<property name="forbiddenFunctions" type="array">
				<element key="array_is_list" value="null"/>
				<element key="get_debug_type" value="null"/>
				<element key="str_contains" value="strpos"/>
				<element key="str_ends_with" value="substr"/>
				<element key="str_starts_with" value="strpos"/>
			</property>
		</properties>
	</rule>
</ruleset>
