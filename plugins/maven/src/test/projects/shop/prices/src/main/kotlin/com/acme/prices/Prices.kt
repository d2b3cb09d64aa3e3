package com.acme.prices

import com.acme.stock.Stock

object Prices {
    @JvmStatic
    fun total(json: String): String = "total " + 3 * Stock.parse(json)
}
