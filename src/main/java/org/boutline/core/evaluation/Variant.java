package org.boutline.core.evaluation;

import org.boutline.core.method.Method;
import org.boutline.core.method.Task;

/** One method with one placement set and one value for each setting: what a single result is about. */
record Variant(Method method, Task task) {}
