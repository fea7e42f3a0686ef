/** The render context, from which every method starts; automatic camera and lights. */
package org.hemilux.core.setup;
