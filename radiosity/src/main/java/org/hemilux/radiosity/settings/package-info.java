/** Every number that steers a solution. */
package org.hemilux.radiosity.settings;
