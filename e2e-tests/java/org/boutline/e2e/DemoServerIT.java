package org.boutline.e2e;

import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;

/**
 * Keeps the users of {@link DemoServer} in one of the two test processes, so that the demo is built once. The pom
 * excludes the same classes, or they would also run alone.
 */
@Suite
@SelectClasses({DemoIT.class, EveryPageIT.class, RolesIT.class, StudyLifeIT.class, WorkspaceIT.class})
class DemoServerIT {}
